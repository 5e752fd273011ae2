import * as bindings from "#files";
import { serve } from "./worker.js";

serve(bindings);
