// Makes each mutation of the router fail in turn, and looks for a message that names the thing.
import { spawn } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { IsardError } from "../../src/common/errors";
import { rootRouter } from "../../src/main/backend/router/index";
import { expect, test } from "../support/app";
import { CLI } from "../support/environment";
import { answer, card, fromMenu, goTo, toasts } from "../support/pages";

// A case is made of steps, each a function of the page.
const go = (name) => (page) => goTo(page, name);
const press = (name) => (page) =>
  page
    .getByRole("button", { name, exact: typeof name === "string" })
    .first()
    .click();
const pick = (name) => (page) => page.getByRole("menuitem", { name }).click();
const submit = (name) => (page) => answer(page, name);
const fill = (label, value) => (page) => page.getByLabel(label, { exact: true }).fill(value);
const select = (label, option) => (page) => page.getByLabel(label).selectOption(option);
const tick =
  (name, role = "checkbox") =>
  (page) =>
    page.getByRole(role, { name }).click();
const onCard = (name, label) => [
  go("Desktops"),
  (page) => card(page, name).getByRole("button", { name: label }).first().click(),
];
const cardMenu = (name, item) => [go("Desktops"), (page) => fromMenu(page, name, item)];
const classPage = [go("Classes"), (page) => page.getByRole("link", { name: "Networks" }).click()];
const classMenu = (item, name = "Networks") => [...classPage, press(`More actions for ${name}`), pick(item)];
const studentMenu = (item) => [...classPage, press(/More actions for Aina/), pick(item)];
const templateMenu = (item) => [go("Templates"), press("More actions for Own template"), pick(item)];
const files = [...onCard("running", "Terminal"), press("Files")];
const fileMenu = (item) => [...files, press("Actions on notes.txt"), pick(item)];
const upload = (name) => [
  ...files,
  (page) => expect(page.getByRole("textbox", { name: "Folder" })).toHaveValue(/^\//),
  (page) =>
    page
      .getByRole("complementary", { name: /^Files/ })
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from("hola") }),
];
const ports = cardMenu("running", "Ports and sharing");
const wizard = [go("Templates"), press("Build from an ISO")];
const isoBuild = (file) => [
  ...wizard,
  tick(/Another ISO/, "radio"),
  fill("Address of the ISO", `https://files.example.org/${file}.iso`),
  press("Next"),
  press("Next"),
  fill("Name", file),
  press("Build"),
];
const groupMenu = (item) => [go("Groups"), press("More actions for 1A"), pick(item)];
const inCategory = (name) => [go("Groups"), go("Category"), tick(`Select ${name} of Marta Puig`)];
const userMenu = (item) => [go("Users"), press("More actions for pere"), pick(item)];
const chooseCsv = (text) => (page) =>
  page.locator("input[type=file]").setInputFiles({ name: "new.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const HOST = /127\.0\.0\.1|localhost/;

/** For each mutation: the name that its message must have, then the steps that lead to it. */
// biome-ignore format: a case is one line
const CASES = {
  "app.setDemo": ["Demo", go("Settings"), press(/demo/i)],
  "preferences.change": ["Settings", go("Settings"), select("Theme", "Dark")],
  "preferences.setFavourite": ["stopped", onCard("stopped", /favourite/i)],
  "questions.answer": ["stopped", cardMenu("stopped", "Delete"), submit("Cancel")],
  "questions.dismiss": ["stopped", cardMenu("stopped", "Delete"), (page) => page.getByRole("dialog").press("Escape")],
  "account.options": [HOST, press(/^Account/), pick("Add a server"), (page, { url }) => fill("Server", url)(page), press("Continue")],
  "account.signIn": ["aina", press(/^Account/), pick("Add a server"), (page, { url }) => fill("Server", url)(page), press("Continue"), fill("User name", "aina"), fill("Password", "secret"), press("Sign in")],
  "account.signOut": [HOST, press(/^Account/), pick("Sign out")],
  "account.switchToApiKey": [HOST, go("Settings"), tick(/API key/, "switch")],
  "accountSettings.changePassword": ["Change the password", go("Settings"), press("Change the password…"), fill("Current password", "old"), fill("New password", "una de nova"), fill("New password again", "una de nova"), submit("Change")],
  "accountSettings.changeEmail": ["teacher@school.example", go("Settings"), press("Change the e-mail address…"), submit("Change")],
  "accountSettings.deleteApiKey": ["API key", (page, { auth, world }) => auth.sessions.issueApiKey({ user_id: world.teacher.id }, 60) && page.reload(), go("Settings"), press("Delete the API key…")],
  "accountSettings.saveVpnConfig": ["VPN", go("Settings"), press("Save the VPN file")],
  "accountSettings.resetVpn": ["VPN", go("Settings"), press("Renew the keys…")],
  "account.removeProfile": [/^\S+: /, go("Settings"), press(/^Remove /)],
  "desktops.start": ["stopped", onCard("stopped", "Start")],
  "desktops.stop": ["running", onCard("running", "Stop")],
  "desktops.forceStop": ["running", cardMenu("running", "Force stop")],
  "desktops.restart": ["running", cardMenu("running", "Restart")],
  "desktops.delete": ["stopped", cardMenu("stopped", "Delete")],
  "desktops.create": ["fresh", go("Desktops"), press("New desktop"), tick(/Own template/, "radio"), fill("Name", "fresh"), submit("Create")],
  "desktops.createFromIso": ["fresh", (_, { world }) => world.addMedia({ name: "installer" }), go("Desktops"), press("New desktop"), tick("From an ISO", "radio"), tick(/installer/, "radio"), fill("Name", "fresh"), submit("Create")],
  "desktops.edit": ["stopped", cardMenu("stopped", "Edit"), fill("Description", "new"), submit("Save")],
  "desktops.reset": ["Networks", cardMenu("Networks", "Reset")],
  "desktops.retry": ["failed", cardMenu("failed", "Check it again")],
  "desktops.extend": ["running", (_, { world }) => world.warnOfShutdown("running"), press(/Extend/)],
  "desktops.trash.restore": ["binned", go("Trash"), press("Restore")],
  "desktops.trash.purge": ["binned", go("Trash"), press("Delete for good…")],
  "desktops.bookings.cancel": ["render", onCard("render", "Start"), submit("Book and start"), (page) => page.getByRole("dialog").waitFor({ state: "hidden" }), go("Bookings"), press("Cancel the booking…")],
  "desktops.bookings.add": ["render", cardMenu("render", "Book ahead"), submit("Book")],
  "directLinks.turnOn": ["stopped", cardMenu("stopped", "Direct link"), tick(/with a link/, "switch")],
  "directLinks.renew": ["running", cardMenu("running", "Direct link"), tick(/with a link/, "switch"), submit("Make a new link…")],
  "directLinks.turnOff": ["running", cardMenu("running", "Direct link"), tick(/with a link/, "switch")],
  "pictures.change": ["stopped", cardMenu("stopped", "Change the picture"), (page) => page.getByRole("radio", { checked: false }).first().click(), submit("Save")],
  "bastion.changeDomains": ["running", (_, { world }) => world.users.update(world.teacher.id, { maySetBastionDomains: true }), ports, tick(/Share at/, "switch"), fill("Domain", "shop.example.org"), submit("Add the domain")],
  "bastion.changeClass": ["Networks", classMenu("SSH and web sharing"), tick(/SSH for all/), submit("Save")],
  "classes.setStudentVisibility": ["Aina", studentMenu("Hide from this student")],
  "templates.duplicate": ["Own template", templateMenu("Duplicate"), submit("Duplicate")],
  "templates.convertToDesktop": ["Own template", templateMenu("Turn into a desktop"), submit("Turn into a desktop")],
  "templates.promote": ["stopped", cardMenu("stopped", "Make a template"), submit("Make the template")],
  "templates.edit": ["Own template", templateMenu("Edit"), fill("Description", "new"), submit("Save")],
  "templates.delete": ["Own template", templateMenu("Delete")],
  "templates.share": ["Own template", templateMenu("Share"), select("Who may use it", "Everybody at my school"), submit("Save")],
  "media.refresh": ["Media", go("Media"), press("Refresh")],
  "media.add": ["debian", go("Media"), press("Add media"), fill("Address", "https://files.example.org/debian.iso"), submit("Download")],
  "media.retry": ["lost-disc", go("Media"), press("Download lost-disc again")],
  "media.share": ["lost-disc", go("Media"), press("Share lost-disc"), select("Who may use it", "Everybody at my school"), submit("Save")],
  "media.delete": ["lost-disc", go("Media"), press("Delete lost-disc")],
  "classes.create": ["Servers", go("Classes"), press("New class"), fill("Name", "Servers"), select("Template", "Fedora Server"), tick("1A"), submit("Create")],
  "labs.applyLab": ["Networks", classMenu("Edit the class"), fill("Description", "DHCP"), submit("Save")],
  "labs.export": ["Networks", classMenu("Save as a lab file")],
  "labs.save": ["Servers", go("Classes"), press("New class"), fill("Name", "Servers"), select("Template", "Fedora Server"), tick("1A"), press(/Save as a lab file/)],
  "classes.start": ["Networks", classPage, press("Start all")],
  "classes.stop": ["Networks", classPage, press("Stop all")],
  "classes.restart": ["Networks", classMenu("Restart running desktops")],
  "classes.extend": ["Networks", classMenu("Extend the time limit")],
  "classes.hide": ["Networks", classMenu("Hide from students")],
  "classes.unhide": ["Secret", go("Classes"), press("More actions for Secret"), pick("Show to students")],
  "classes.addLateJoiners": ["Networks", classMenu("Add late joiners")],
  "classes.reset": ["Aina", studentMenu("Reset")],
  "classes.resetMany": ["Networks", classMenu("Reset all desktops")],
  "classes.delete": ["Networks", classMenu("Delete the class")],
  "classes.editRoster": ["Networks", classMenu("Edit the roster"), tick("1B"), submit("Save")],
  "classes.editCoTeachers": ["Networks", classMenu("Co-teachers"), tick(/Pere/), submit("Save")],
  "classes.exportLinks": ["Networks", classMenu("Export direct links"), submit("Export")],
  "checks.export": ["DHCP", classPage, press("Checks"), press("Choose a file…"), fill("Checks file", resolve("e2e/fixtures/checks.yaml")), submit("Run checks"), press("Export…"), submit("Export")],
  "groups.create": ["2A", go("Groups"), press("New group"), fill("Name", "2A"), submit("Create")],
  "groups.code": ["1A", groupMenu("Registration codes"), press("Make a code")],
  "groups.setQuota": ["1A", groupMenu("Quota of each member"), tick(/Set figures/), fill("Templates", "3"), submit("Save")],
  "groups.setActive": ["1A", groupMenu("Disable all its users")],
  "groups.delete": ["1A", groupMenu("Delete")],
  "category.stop": ["running", inCategory("running"), press("Stop…")],
  "category.delete": ["stopped", inCategory("stopped"), press("Delete…")],
  "category.transfer": ["stopped", inCategory("stopped"), press("Transfer…"), select("New owner", "Pere Mas (pere)"), submit("Continue")],
  "users.create": ["aina", go("Users"), press("New user"), fill("User name", "aina"), fill("Name", "Aina"), (page) => page.getByRole("dialog").getByLabel("Group", { exact: true }).selectOption("1A"), submit("Create")],
  "users.edit": ["pere", userMenu("Edit"), fill("Name", "Pere"), submit("Save")],
  "users.resetPassword": ["pere", userMenu("Reset the password"), submit("Reset")],
  "users.setActive": ["Pere Mas", userMenu("Disable")],
  "users.delete": ["Pere Mas", userMenu("Delete")],
  "users.import": ["new.csv", go("Users"), press("Import…"), chooseCsv("name,group\nNil Pi,1A"), fill("Folder for the password sheet", "~"), submit("Import")],
  "ssh.files.prepareUpload": ["first.txt", upload("first.txt")],
  "ssh.files.upload": ["second.txt", upload("second.txt")],
  "ssh.files.makeFolder": ["drafts", files, press("Folder actions"), pick("New folder"), fill("Name", "drafts"), submit("Create")],
  "ssh.files.rename": ["older.txt", upload("notes.txt"), press("Actions on notes.txt"), pick("Rename"), fill("Name", "older.txt"), submit("Rename")],
  "ssh.files.remove": ["notes.txt", fileMenu("Delete")],
  "ssh.files.download": ["notes.txt", fileMenu("Download")],
  "ssh.files.keepInSync": ["Keep in sync", files, press("Folder actions"), pick("Keep in sync…"), fill("Folder on this computer", "project"), submit("Keep in sync")],
  "ssh.ports.add": ["running", ports, fill("Port in the desktop", "8080"), submit("Forward")],
  "ssh.ports.remove": ["running", ports, fill("Port in the desktop", "8080"), submit("Forward"), press("Stop forwarding port 8080")],
  "ssh.share.change": ["running", ports, tick(/Share at/, "switch")],
  "ssh.keys.publish": ["profile key", go("Settings"), press("Use as my profile key")],
  "ssh.keys.withdraw": ["Withdraw the key", go("Settings"), press("Withdraw the key")],
  "ssh.keys.forgetHost": ["bastion's key", go("Settings"), press("Forget the bastion's key")],
  "ssh.command": ["running", cardMenu("running", "Copy SSH command")],
  "ssh.openEditor": ["running", cardMenu("running", "Open in VS Code")],
  "viewers.open": ["running", onCard("running", "View")],
  "templateBuilds.publishSeed": ["aula", wizard, press("Next"), fill("Host name", "aula"), fill("User name", "alumne"), fill("Password", "secret"), fill("Seed server", "https://seeds.example.org"), press("Publish the seed")],
  "templateBuilds.build": ["my-linux", isoBuild("my-linux")],
  "templateBuilds.abandon": ["broken", isoBuild("broken"), press("Abandon")],
  "exams.start": ["Networks", ...classPage, press("Exam"), press("New exam"), fill("Folder to hand out and collect", "uf1"), fill("Folder for the answers", "answers"), submit("Begin")],
  "exams.extend": ["Secret", press("Open the exam"), press("Extend"), submit("Extend")],
  "exams.finish": ["Secret", press("Finish")],
  "exams.cancel": ["Secret", press("More actions for the exam"), pick("Cancel the exam")],
  "tasks.cancel": ["stopped", (_, { world }) => Object.assign(world.delays, { start: Infinity }), onCard("stopped", "View"), press(/^Tasks/), press(/^Cancel: /)],
  "tasks.clear": ["Tasks", cardMenu("failed", "Check it again"), press(/^Tasks/), press("Clear finished")],
};

/** The mutations that have no case, with the reason. */
const WITHOUT_CASE = {
  "only the installed app has its control": [
    "app.showLog",
    "app.pickPaths",
    "app.writeClipboard",
    "updates.check",
    "updates.restart",
    "updates.installCli",
    "desktops.refresh",
  ],
  "the page sends it by itself": ["app.notify", "app.showTrayDesktops", "terminals.resize", "desktops.reconnect"],
  "it needs a second profile or an API key, and shares its message with a case above": [
    "account.switchProfile",
    "account.dropApiKey",
  ],
};

test("every mutation has a case", { tag: "@slow" }, () => {
  const mutations = Object.entries(rootRouter._def.procedures).filter(([, { _def }]) => _def.type === "mutation");
  const listed = [...Object.keys(CASES), ...Object.values(WITHOUT_CASE).flat()];
  expect(listed.sort()).toEqual(mutations.map(([path]) => path).sort());
});

function addData(world) {
  world.addDesktop({ name: "stopped" });
  world.addDesktop({ name: "running", state: "Started" });
  world.addDesktop({ name: "failed", state: "Failed" });
  world.addDesktop({ name: "binned" });
  world.addDesktop({ name: "render", hardware: { gpus: ["NVIDIA-A16-2Q"] } });
  world.addTemplate({ name: "Own template" });
  world.addMedia({ name: "lost-disc", state: "DownloadFailed" });
  const { group, students } = world.addClass("1A", 2);
  world.addClass("1B", 0);
  world.addUser({ username: "pere", name: "Pere Mas", role: "advanced" });
  world.addDeployment({ name: "Networks", allowed: { groups: [group.id] } });
  world.setState(world.desktops.find(({ userId }) => userId === students[1].id).id, "Started");
  world.addDeployment({ name: "Secret", allowed: { groups: [group.id] }, visible: false });
}

/** Begins an exam in the class Secret, and ends the command, so that the window keeps the time. */
async function beginExam({ home, env }) {
  mkdirSync(join(home, "uf1"));
  const args = "exam start Secret --files uf1 --minutes 60 --output answers".split(" ");
  const command = spawn(process.execPath, [CLI, ...args], { cwd: home, env });
  let output = "";
  command.stderr.on("data", (chunk) => (output += chunk));
  await expect
    .poll(() => output)
    .toContain('"Secret" ends at')
    .finally(() => command.kill("SIGKILL"));
}

/** Answers the calls to `failing.path` with an error that names nothing, and passes the others on. */
function failOnChannel(page, failing) {
  return page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => {
      const { id, path } = typeof message === "string" ? JSON.parse(message) : {};
      if (!path || path !== failing.path) return server.send(message);
      const data = new IsardError("unexpected", { reason: failing.reason }).describe("app");
      socket.send(JSON.stringify({ id, type: "error", error: { code: -32603, message: data.message, data } }));
    });
  });
}

/** Runs in the page. Returns the text of the toast, dialog or form that holds a message, with what its fields hold. */
function textAround(message) {
  const holder = message.closest("li, [role=dialog], form, main");
  return [holder.textContent, ...[...holder.querySelectorAll("input")].map(({ value }) => value)].join("\n");
}

test.use({ simulatorOptions: { desktops: 0 } });

/** Closes what the last case left open. It reloads only to clear a page's own form, since that is slow. */
async function tidyUp(page, lastPath) {
  if (/^(account|templateBuilds|questions)\./.test(lastPath)) await page.reload();
  await page.locator("main").waitFor();
  if (await page.getByRole("dialog").count()) await page.getByRole("dialog").press("Escape");
  for (const close of await toasts(page).getByRole("button", { name: "Close" }).elementHandles())
    await close.dispatchEvent("click");
}

const areaOf = (path) =>
  /^(desktops|classes|users|ssh|exams)\./.exec(path.replace(/^(groups|category)\./, "users."))?.[1] ??
  "the other areas";

// The cases of one area share a window, and run in their order.
for (const area of new Set(Object.keys(CASES).map(areaOf))) {
  test(`a failure in ${area} is shown, with the name of the thing`, { tag: "@slow" }, async ({
    simulator,
    computer,
    openApp,
  }) => {
    test.slow();
    addData(simulator.world);
    if (area === "users") {
      const { username, password } = simulator.world.addManager();
      Object.assign(computer.env, { ISARD_USERNAME: username, ISARD_PASSWORD: password });
      await computer.isard("login");
    }
    if (area === "desktops") await computer.isard("delete", "binned", "--yes");
    if (area === "exams") await beginExam(computer);
    const { page } = await openApp();
    const failing = {};
    await failOnChannel(page, failing);
    await page.reload();
    for (const [index, [path, [name, ...steps]]] of Object.entries(CASES).entries()) {
      if (areaOf(path) !== area) continue;
      await test.step(path, async () => {
        Object.assign(failing, { path, reason: `fault ${index}!` });
        for (const step of steps.flat()) await step(page, simulator);
        const message = page.locator("li, [role=alert]").filter({ hasText: failing.reason }).first();
        await expect(message).toBeVisible();
        expect(await message.evaluate(textAround)).toMatch(name);
        failing.path = undefined;
        await tidyUp(page, path);
      });
    }
  });
}
