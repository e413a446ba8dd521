import { account } from "./account";
import { app } from "./app";
import { classes } from "./classes";
import { core } from "./core";
import { desktops } from "./desktops";
import { doctor } from "./doctor";
import { library } from "./library";
import { network } from "./network";
import { seeds } from "./seeds";
import { server } from "./server";
import { ssh } from "./ssh";
import { updates } from "./updates";
import { viewers } from "./viewers";

type InEachLanguage<Text> = Readonly<Record<"ca" | "es", Text>>;

const areas = [account, app, classes, core, desktops, doctor, library, network, seeds, server, ssh, updates, viewers];

/** The main process's messages by code. Their English comes with each message. */
export const errorTranslations: Record<string, InEachLanguage<readonly [cause: string, next: string]>> = Object.assign(
  {},
  ...areas.map(({ errors }) => errors),
);

export const phraseTranslations: Record<string, InEachLanguage<string>> = Object.assign(
  {},
  ...areas.map(({ phrases }) => phrases),
);
