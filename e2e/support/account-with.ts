import { expect } from "vitest";
import { newComputer } from "./cli";
import { simulatorForTest } from "./simulator-for-test";

/** A simulator with these desktops (names, or their fields), and a computer that holds its account's credentials. */
export async function accountWith(api, desktops = [], options = {}) {
  const sim = await simulatorForTest({ api, desktops: 0, ...options });
  const { world } = sim;
  const templateId = world.template("Fedora Server").id;
  for (const desktop of desktops) {
    world.addDesktop({ templateId, ...(typeof desktop === "string" ? { name: desktop } : desktop) });
  }
  const computer = newComputer(sim.env);
  return {
    sim,
    world,
    isard: computer,
    names: () => world.desktops.all().map(({ name }) => name),
    /** The requests so far whose method and path fit, such as `/^POST .*desktop/`. */
    sent: (pattern) => sim.requests.filter(({ method, path }) => pattern.test(`${method} ${path}`)),
    asStudent(username = "student") {
      const student = world.addUser({ username });
      return {
        student,
        isard: newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: student.password }),
      };
    },
  };
}

/** Checks that a command failed with this exit code and one error message, which has a next step and no stack trace. */
export function expectFailure(result, code, message) {
  expect(result.stderr).toMatch(message);
  expect(result.stderr.match(/^error: .+\n.+/gm)).toHaveLength(1);
  expect(result.stderr).not.toMatch(/^\s+at |no explanation/m);
  expect(result.code).toBe(code);
}
