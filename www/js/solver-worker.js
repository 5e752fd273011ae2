import * as bindings from "#solver";
import { serve } from "./worker.js";

serve(bindings);
