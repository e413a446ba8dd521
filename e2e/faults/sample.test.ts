// One row of the fault matrix, for `npm test`. `npm run test:slow` runs all the rows, from slow/.
import { COMMANDS } from "./commands";
import { testMatrix } from "./matrix";

testMatrix(COMMANDS.desktops.filter(({ line }) => line === "start work --wait"));
