import { optionalTool, run } from './processes.js';

const pythonOnPath = optionalTool('of Python programs', 'python3');
/** The interpreter itself, as a version manager's shim takes many times as long to start. */
export const python =
  pythonOnPath && run(pythonOnPath, ['-c', 'import sys; print(sys.executable)']).stdout.trim();
