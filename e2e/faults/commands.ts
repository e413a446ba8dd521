// The rows of the fault matrix: one use of each command that talks to the server.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { book } from "../../simulator/state/bookings";
import { deleteOrTrash } from "../../simulator/state/trash";
import { addViewer, SEED_URL } from "../support/template-build";
import { GROUP_COMMANDS } from "./group-commands";

const ISO = "https://files.example.org/tools.iso";

const IN_TWO_DAYS = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 16);

/** The faults that lose a reply. A command whose change cannot be looked up afterwards may report them. */
const LOST_REPLY = /reset in mid-reply|502 after the work/;
/** The faults that may fail a request that is never repeated: a password, or a raw call. */
const NO_ANSWER = /reset in mid-reply|502 after the work|429/;

/** Commands that never call the IsardVDI server. */
export const OFFLINE = [
  // `exam resume` calls it only through the timekeeper of `exam finish`, and waits any fault out.
  ...["exam status", "exam extend", "exam cancel", "exam resume"],
  // `dash` does call it, but needs a terminal. Its faults are in e2e/slow/dash.test.ts.
  "dash",
  "skill",
  ...["profile list", "profile add", "profile use", "profile remove", "ssh-key forget-host"],
  ...["seed cidata", "seed oemdrv", "seed publish", "serve", "ui", "demo", "update", "completion", "version"],
];

function lab(fields = {}) {
  return ({ world }) => world.addDesktop({ name: "work", templateId: world.template("Fedora Server").id, ...fields });
}

const stopped = lab();
const running = lab({ state: "Started" });
const withGpu = lab({ hardware: { gpus: ["NVIDIA-A16-2Q"] } });

function several(state) {
  return ({ world }) => {
    for (const name of ["a", "b", "c"]) world.addDesktop({ name, state });
  };
}

function trashed(place) {
  const desktop = stopped(place);
  deleteOrTrash(place.world, desktop, { desktops: [desktop] }, false);
}

function booked(place) {
  const start = Date.now() + 3_600_000;
  book(place.world, place.world.teacher, withGpu(place), { start, end: start + 3_600_000 });
}

function aboutToShutDown(place) {
  place.world.settings.timeLimit = { minutes: 60, warnBefore: 10, extendBy: 30, maxExtensions: 5 };
  place.world.warnOfShutdown(running(place).id);
}

function withDomainsAllowed(place) {
  stopped(place);
  place.world.users.update(place.world.teacher.id, { maySetBastionDomains: true });
}

function withViewer(place) {
  stopped(place);
  addViewer(place.computer);
}

function withEditor(place) {
  running(place);
  const folder = join(place.computer.home, "bin");
  mkdirSync(folder);
  writeFileSync(join(folder, "code"), "#!/bin/sh\n", { mode: 0o755 });
  place.computer.env.PATH = folder + delimiter + place.computer.env.PATH;
}

function withFile(place) {
  running(place);
  writeFileSync(join(place.computer.home, "notes.txt"), "notes\n");
}

function withFolder(place) {
  running(place);
  mkdirSync(join(place.computer.home, "project"));
  writeFileSync(join(place.computer.home, "project/notes.txt"), "notes\n");
}

const olderTemplate = ({ world }) => world.addTemplate({ name: "older" });
const people = ({ world }) => world.addClass("SMX", 2);

function asManager(place) {
  people(place);
  const { username, password } = place.world.addManager();
  Object.assign(place.computer.env, { ISARD_USERNAME: username, ISARD_PASSWORD: password });
}

function withNewStudents(place) {
  asManager(place);
  writeFileSync(join(place.computer.home, "new.csv"), "username,name,group\naina,Aina Vidal,SMX\npau,Pau Roca,SMX\n");
}

function withDisabledStudent(place) {
  asManager(place);
  place.world.addUser({ username: "leaver", active: false });
}

function classroom({ state = "Stopped", visible = true } = {}) {
  return (place) => {
    const { world } = place;
    const { group } = people(place);
    world.addDeployment({ name: "nets", allowed: { groups: [group.id] }, visible });
    for (const { id } of world.desktops.all()) world.desktops.update(world.setState(id, state).id, { visible });
    world.addUser({ username: "colleague", role: "advanced" });
    world.addUser({ username: "latecomer", groupId: group.id });
  };
}

const inLesson = classroom({ state: "Started" });

function lessonAboutToEnd(place) {
  inLesson(place);
  place.world.settings.timeLimit = { minutes: 60, warnBefore: 10, extendBy: 30, maxExtensions: 5 };
  for (const { id } of place.world.desktops.all()) place.world.warnOfShutdown(id);
}

function lessonWithFile(place) {
  inLesson(place);
  writeFileSync(join(place.computer.home, "notes.txt"), "notes\n");
}

function lessonWithChecks(place) {
  inLesson(place);
  writeFileSync(join(place.computer.home, "checks.yaml"), "checks: [{ name: Shell, run: echo }]\n");
}

function lessonWithFolder(place) {
  inLesson(place);
  mkdirSync(join(place.computer.home, "uf1"));
  writeFileSync(join(place.computer.home, "uf1", "answer.txt"), "blank\n");
}

/** A lesson with a stored exam for its first student, whose time no process keeps. */
function inExam(place) {
  inLesson(place);
  const { world, computer } = place;
  const stored = JSON.parse(readFileSync("e2e/fixtures/stored/exams.v1.json", "utf8"));
  const [exam] = stored.exams;
  const [student] = exam.students;
  const { id } = world.user("student01");
  const owner = `${new URL(computer.env.ISARD_URL).origin} ${world.teacher.id}`;
  Object.assign(exam, { owner, classId: world.deployment("nets").id, folder: computer.home });
  Object.assign(student, { id, state: "working", endsAt: Date.now() + 3_600_000, error: null });
  Object.assign(student.desktops[0], { id: world.desktops.find(({ userId }) => userId === id).id, student: { id } });
  mkdirSync(computer.configDir, { recursive: true });
  writeFileSync(join(computer.configDir, "exams.json"), JSON.stringify(stored));
}

function labFile(place) {
  people(place);
  const machines = "{ router: { template: Fedora Server }, server: { template: Fedora Server } }";
  writeFileSync(
    join(place.computer.home, "lab.yaml"),
    `name: nets\nstudents: { users: [student01] }\nmachines: ${machines}\n`,
  );
}

function disc(state) {
  return ({ world }) => world.addMedia({ name: "disc", url: ISO, state });
}

/**
 * `line` is split at spaces. `arrange` sets the scene, and `first` is a command that runs before any fault.
 * `mayFailOn` names the harmless faults that it may report, not ride out.
 * A command that runs until Ctrl-C gets that once it prints `until`. `only` names the one generation that has it.
 */
export const COMMANDS = {
  groups: GROUP_COMMANDS,
  desktops: [
    { line: "list", arrange: several("Stopped") },
    { line: "list --hardware", arrange: several("Stopped") },
    { line: "list --watch --json", arrange: stopped, mayFailOn: /revoked/, until: /^\[/m },
    { line: "show work", arrange: running },
    { line: "start work --wait", arrange: stopped },
    { line: "start work --book", arrange: withGpu, mayFailOn: LOST_REPLY },
    { line: "start --all --wait", arrange: several("Stopped") },
    { line: "stop work --wait", arrange: running },
    { line: "stop work --force --yes", arrange: running },
    { line: "restart work --wait", arrange: running },
    { line: "create work -t Fedora" },
    { line: "create -t Fedora --temporary" },
    { line: "edit work --name other --vcpus 3", arrange: stopped },
    { line: "edit work --disk 50", arrange: stopped },
    { line: "edit work --iso disc --boot iso", arrange: (place) => [stopped(place), disc("Downloaded")(place)] },
    { line: "create work --iso disc", arrange: disc("Downloaded") },
    { line: "delete work --yes", arrange: stopped },
    { line: "reset work --yes", arrange: stopped, mayFailOn: LOST_REPLY },
    { line: "retry work", arrange: lab({ state: "Failed" }) },
    { line: "extend work", arrange: aboutToShutDown },
    { line: "trash list", arrange: trashed },
    { line: "trash restore work", arrange: trashed },
    { line: "trash delete work --yes", arrange: trashed },
    { line: "link work", arrange: stopped },
    { line: "link work --renew --yes", arrange: stopped, first: "link work" },
    { line: "link work --off", arrange: stopped, first: "link work" },
    { line: "picture list" },
    { line: "picture show work", arrange: stopped },
    { line: "picture set work --stock 7", arrange: stopped },
    { line: "booking free work", arrange: withGpu },
    { line: `booking add work --from ${IN_TWO_DAYS}`, arrange: withGpu },
    { line: "booking list", arrange: booked },
    { line: "booking cancel work --yes", arrange: booked },
  ],
  inside: [
    { line: "view work", arrange: withViewer },
    { line: "ssh work -- true", arrange: stopped },
    { line: "exec work -- echo hola", arrange: running },
    { line: "cp notes.txt work:", arrange: withFile },
    { line: "sync project work:project --delete", arrange: withFolder },
    { line: "forward work 0:80", arrange: running, until: /->/ },
    { line: "share work", arrange: running },
    { line: "domain work --add shop.example.org", arrange: withDomainsAllowed },
    { line: "code work", arrange: withEditor },
    { line: "ssh-config --install", arrange: running },
    { line: "ssh-key show", arrange: running, first: "exec work -- true", only: "v4" },
    { line: "ssh-key publish --yes", only: "v4" },
    { line: "ssh-key unpublish", first: "ssh-key publish --yes", only: "v4" },
    { line: "ssh-key withdraw", arrange: running, first: "exec work -- true" },
  ],
  library: [
    { line: "template list --hardware" },
    { line: `template create --iso-url ${ISO} --seed-url ${SEED_URL} --name built --unattended --promote` },
    { line: "template promote work --name base", arrange: stopped },
    { line: "template edit older --name other --disable", arrange: olderTemplate },
    { line: "template duplicate older --name newer", arrange: olderTemplate },
    { line: "template to-desktop older --yes", arrange: olderTemplate },
    { line: "template share Fedora --group SMX", arrange: people },
    { line: "template delete older --yes", arrange: olderTemplate },
    { line: "media list", arrange: disc("Downloaded") },
    { line: `media add disc --url ${ISO}` },
    { line: "media retry disc", arrange: disc("DownloadFailed") },
    { line: "media share disc --group SMX", arrange: (place) => [people(place), disc("Downloaded")(place)] },
    { line: "media delete disc --yes", arrange: disc("Downloaded") },
    { line: "people student", arrange: people },
    { line: "quota" },
    { line: "whoami" },
    { line: "account password --password-stdin", input: "demo-teacher\nuna de nova\n", mayFailOn: NO_ANSWER },
    { line: "account email marta@school.example --yes", mayFailOn: LOST_REPLY },
    { line: "api-key show" },
    { line: "api-key delete --yes", first: "login --api-key --yes", mayFailOn: LOST_REPLY },
    { line: "vpn config" },
    { line: "vpn reset --yes" },
    { line: "login", mayFailOn: NO_ANSWER },
    { line: "logout" },
    { line: "doctor", mayFailOn: /revoked/ },
    { line: "api user/desktops", mayFailOn: NO_ANSWER, only: "v3" },
    { line: "api items/desktops", mayFailOn: NO_ANSWER, only: "v4" },
  ],
  users: [
    { line: "user list", arrange: asManager },
    { line: "user create aina --name Aina --group SMX", arrange: asManager },
    { line: "user import new.csv", arrange: withNewStudents },
    { line: "user edit student01 --name Aina", arrange: asManager },
    { line: "user password student01", arrange: asManager, mayFailOn: LOST_REPLY },
    { line: "user disable student01", arrange: asManager },
    { line: "user enable leaver", arrange: withDisabledStudent },
    { line: "user delete student01 --yes", arrange: asManager },
  ],
  classes: [
    { line: "deployment list", arrange: classroom() },
    { line: "deployment show nets", arrange: classroom() },
    { line: "deployment create nets -t Fedora -g SMX --wait", arrange: people },
    { line: "deployment start nets --wait", arrange: classroom() },
    { line: "deployment stop nets --wait", arrange: inLesson },
    { line: "deployment restart nets --wait", arrange: inLesson },
    { line: "deployment extend nets", arrange: lessonAboutToEnd, mayFailOn: LOST_REPLY },
    { line: "deployment hide nets --wait", arrange: inLesson },
    { line: "deployment unhide nets", arrange: classroom({ visible: false }) },
    { line: "deployment hide nets student01", arrange: classroom() },
    { line: "deployment bastion nets --ssh on --yes", arrange: classroom() },
    { line: "deployment sync nets", arrange: classroom() },
    { line: "deployment roster nets --add-user colleague --yes", arrange: classroom() },
    { line: "deployment teachers nets --add colleague", arrange: classroom() },
    { line: "deployment view nets student01", arrange: inLesson, until: /http:\/\/127/ },
    { line: "deployment reset nets student01 --yes", arrange: classroom(), mayFailOn: LOST_REPLY },
    { line: "deployment inventory nets", arrange: classroom() },
    { line: "deployment links nets", arrange: classroom() },
    { line: "deployment delete nets --yes", arrange: classroom() },
    { line: "deployment hand-out nets notes.txt", arrange: lessonWithFile },
    { line: "deployment collect nets notes.txt --output answers", arrange: inLesson },
    { line: "exam start nets --files uf1 --minutes 60 --output answers", arrange: lessonWithFolder, until: /min left/ },
    { line: "exam finish --yes", arrange: inExam },
    { line: "deployment apply lab.yaml", arrange: labFile },
    { line: "deployment export nets", arrange: classroom() },
    { line: "deployment edit nets --memory 3 --yes", arrange: classroom() },
    { line: "network list" },
    { line: "exec --deployment nets -- true", arrange: inLesson },
    { line: "check checks.yaml --deployment nets", arrange: lessonWithChecks },
  ],
};
