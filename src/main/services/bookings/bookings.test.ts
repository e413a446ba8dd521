import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { book } from "../../../../simulator/state/bookings";

const GPU = { gpus: ["NVIDIA-A16-2Q"] };
const BASE = Math.ceil(Date.now() / 3_600_000) * 3_600_000 + 86_400_000;
/** A time about a day from now, plus some hours. */
const at = (hours) => new Date(BASE + hours * 3_600_000).toISOString();
const target = { desktop: { name: "render" } };

async function withGpu(api) {
  const place = await connect({ api });
  place.world.addDesktop({ name: "render", hardware: GPU });
  return { ...place, bookings: await place.account.loadBookings() };
}

/** A class of two students and their teacher. Its first machine has no GPU, and the other two have. */
function addGpuLab(world) {
  const allowed = { groups: [world.addClass("SMX", 2).group.id] };
  const withHardware = (row) => (row.name.startsWith("gpu") ? { ...row, hardware: { ...row.hardware, ...GPU } } : row);
  for (const { id, desktopSpecs } of world.addLab({ name: "Studio", machines: ["router", "gpu1", "gpu2"], allowed })) {
    world.deployments.update(id, { desktopSpecs: desktopSpecs.map(withHardware) });
  }
  for (const desktop of world.desktops.all()) world.desktops.put(withHardware(desktop));
}

describe.each(GENERATIONS)("bookings on %s", (api) => {
  test("the free spans leave out the notice, full times and the desktop's own bookings", async () => {
    const { world, bookings } = await withGpu(api);
    Object.assign(world.settings, { gpuUnits: 2, bookingNotice: 30 });
    const other = world.addUser({ username: "other" });
    for (const name of ["one", "two"]) {
      book(world, other, world.addDesktop({ name, userId: other.id, hardware: GPU }), {
        start: Date.parse(at(4)),
        end: Date.parse(at(5)),
      });
    }
    expect(await bookings.book({ target, from: at(0), duration: "2h" }, {})).toMatchObject([
      { start: at(0), end: at(2) },
    ]);
    const { free, limits, earliest, latest } = await bookings.calendar(target, {});
    expect(limits).toEqual({ noticeMinutes: 30, maxMinutes: 240, maxBookings: 4 });
    expect(free.map(({ start, end }) => [start, end])).toEqual([
      [earliest, at(0)],
      [at(2), at(4)],
      [at(5), latest],
    ]);
    await expect(bookings.book({ target, from: at(4) }, {})).rejects.toMatchObject({ code: "booking-taken" });
  });

  test("refuses what the server would store although it breaks a limit", async () => {
    const { world, bookings } = await withGpu(api);
    world.addDesktop({ name: "plain" });
    await bookings.book({ target, from: at(10) }, {});
    world.settings.bookingNotice = 120;
    for (const [input, code] of [
      [{ from: at(-30) }, "booking-in-past"],
      [{ from: at(-23.5) }, "booking-too-soon"],
      [{ from: at(0), until: at(5) }, "booking-too-long"],
      [{ from: at(2), until: at(1) }, "booking-ends-first"],
      [{ from: at(24 * 95) }, "booking-too-far"],
      [{ from: at(10.5) }, "booking-exists"],
      [{ from: at(0), target: { desktop: { name: "plain" } } }, "booking-no-gpu"],
    ]) {
      await expect(bookings.book({ target, ...input }, {})).rejects.toMatchObject({ code });
    }
    expect(world.bookings.size).toBe(1);
  });

  test("books every machine of a class that has a GPU, or none", async () => {
    const { world, bookings } = await withGpu(api);
    addGpuLab(world);
    const input = { target: { class: { name: "Studio" } }, from: at(0) };
    world.settings.gpuUnits = 5;
    await expect(bookings.book(input, {})).rejects.toMatchObject({ code: "booking-none-free" });
    expect(world.bookings.size).toBe(0);

    world.settings.gpuUnits = 6;
    const made = await bookings.book(input, {});
    expect(world.bookings.all().map(({ units }) => units)).toEqual(api === "v3" ? [3, 3] : [6]);
    expect((await bookings.list({})).map(({ id }) => id).sort()).toEqual(made.map(({ id }) => id).sort());
    for (const { id } of made) await bookings.cancel({ booking: { id }, confirmed: true }, {});
    expect(world.bookings.size).toBe(0);
  });

  test("a student sees the class's booking, and can neither cancel it nor book the desktop alone", async () => {
    const { world, account } = await connect({ api }, (world) => world.addClass("SMX", 1).students[0]);
    world.addTemplate({ name: "Blender", hardware: GPU });
    const deployment = world.addDeployment({
      name: "Studio",
      template: "Blender",
      allowed: { users: [world.user("student01").id] },
    });
    book(world, world.teacher, deployment, { start: BASE, end: BASE + 60_000 });
    const bookings = await account.loadBookings();
    expect(await bookings.list({})).toMatchObject([{ name: "Studio", owned: false }]);
    const named = { name: "Studio" };
    await expect(bookings.cancel({ booking: named, confirmed: true }, {})).rejects.toMatchObject({
      code: "booking-not-yours",
    });
    await expect(bookings.book({ target: { desktop: named }, from: at(3) }, {})).rejects.toMatchObject({
      code: "booking-class-desktop",
    });
  });
});
