import { defineGroup } from "../../definition";
import cidata from "./cidata";
import oemdrv from "./oemdrv";
import publish from "./publish";

export default defineGroup({
  name: "seed",
  group: "Teaching",
  summary: "Make a seed: an ISO image that answers an installer's questions",
  subcommands: [cidata, oemdrv, publish],
});
