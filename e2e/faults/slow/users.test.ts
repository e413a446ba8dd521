import { COMMANDS } from "../commands";
import { testMatrix } from "../matrix";

testMatrix(COMMANDS.users);
