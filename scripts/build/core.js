// All that a plain scan runs. The build keeps it together in one chunk.
import "../../src/cli/process-context.ts";
import "../../src/cli/program.ts";
