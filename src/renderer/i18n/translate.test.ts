import { expect, test } from "vitest";
import { IsardError } from "../../common/errors";
import { msg } from "../../common/messages/message";
import { translateError, translateLabel, translateMessage } from "./translate";

test("a state inside a message is translated, and the message keeps the server's word", () => {
  const message = msg("desktop-awaited", { name: "Stopped", state: "Shutting-down" });
  expect(translateMessage("ca", message)).toBe("Esperant «Stopped» (Apagant)");
  expect(message.params.state).toBe("Shutting-down");
  expect(message.text).toBe('Waiting for "Stopped" (Shutting-down)');
});

test.each(["Hibernating", "constructor"])("the unknown state %s is shown as the server names it", (state) => {
  expect(translateMessage("es", msg("desktop-awaited", { name: "lab", state }))).toBe(`Esperando a «lab» (${state})`);
});

test("a noun inside an error is translated", () => {
  const error = new IsardError("name-unknown", { noun: "class", query: "smx", listCommand: "" }).describe("app");
  expect(translateError("ca", error).cause).toBe("No hi ha cap classe que es digui «smx».");
  expect(translateError("en", error)).toEqual({ cause: 'No class is named "smx".', next: "Check the name." });
});

test("a label takes the plural of its count", () => {
  expect(translateLabel("ca", "desktops", "count", { count: 1 })).toBe("1 escriptori");
  expect(translateLabel("es", "desktops", "count", { count: 2 })).toBe("2 escritorios");
  expect(translateLabel("en", "desktops", "count", { count: 0 })).toBe("0 desktops");
});
