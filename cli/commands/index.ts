import type { CommandDefinition } from "../definition";
import account from "./account";
import api from "./api";
import apiKey from "./api-key";
import booking from "./booking";
import category from "./category/index";
import check from "./check";
import code from "./code";
import completion from "./completion";
import cp from "./cp";
import create from "./create";
import dash from "./dash";
import deleteCommand from "./delete";
import demo from "./demo";
import deployment from "./deployment";
import doctor from "./doctor";
import domain from "./domain";
import edit from "./edit";
import exam from "./exam";
import exec from "./exec";
import extend from "./extend";
import forward from "./forward";
import group from "./group/index";
import link from "./link";
import list from "./list";
import login from "./login";
import logout from "./logout";
import media from "./media";
import network from "./network";
import people from "./people";
import picture from "./picture";
import profile from "./profile";
import quota from "./quota";
import reset from "./reset";
import restart from "./restart";
import retry from "./retry";
import seed from "./seed";
import serve from "./serve";
import sessionWatchdog from "./session-watchdog";
import share from "./share";
import show from "./show";
import skill from "./skill";
import ssh from "./ssh";
import sshCommand from "./ssh-command";
import sshConfig from "./ssh-config";
import sshKey from "./ssh-key";
import sshProxy from "./ssh-proxy";
import start from "./start";
import stop from "./stop";
import sync from "./sync";
import template from "./template";
import trash from "./trash";
import ui from "./ui";
import update from "./update";
import updateCheck from "./update-check";
import user from "./user";
import version from "./version";
import view from "./view";
import vpn from "./vpn";
import whoami from "./whoami";

/** The top-level commands, in the order in which help lists them. */
export const COMMANDS: CommandDefinition[] = [
  list,
  dash,
  show,
  start,
  stop,
  restart,
  create,
  edit,
  deleteCommand,
  reset,
  retry,
  extend,
  link,
  picture,
  trash,
  booking,
  template,
  media,
  network,
  people,
  view,
  ssh,
  exec,
  cp,
  sync,
  code,
  check,
  forward,
  share,
  domain,
  sshConfig,
  sshKey,
  sshProxy,
  sshCommand,
  sessionWatchdog,
  deployment,
  exam,
  user,
  group,
  category,
  seed,
  login,
  logout,
  whoami,
  quota,
  account,
  apiKey,
  vpn,
  profile,
  doctor,
  ui,
  demo,
  update,
  { ...update, name: "self-update", hidden: true },
  updateCheck,
  api,
  skill,
  serve,
  completion,
  version,
];
