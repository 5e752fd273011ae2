import * as bindings from "#fast-solver";
import { serve } from "./worker.js";

serve(bindings);
