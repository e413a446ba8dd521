import { describe, expect, test } from "vitest";
import { connect } from "../../../../e2e/api/support";
import { GENERATIONS } from "../../../../e2e/support/simulator";
import { book } from "../../../../simulator/state/bookings";

const GIF = "R0lGODlhAQABAIAAAP8AAP///yH5BAEAAAEALAAAAAABAAEAAAICRAEAOw==";
const desktop = { name: "work" };

describe.each(GENERATIONS)("pictures on %s", (api) => {
  test("an uploaded picture comes back, and the desktop keeps its hardware and its booking", async () => {
    const { account, world } = await connect({ api });
    const { hardware } = world.addDesktop({ name: "work", hardware: { gpus: ["NVIDIA-A16-2Q"] } });
    book(world, world.teacher, world.desktop("work"), { start: Date.now() + 3_600_000, end: Date.now() + 7_200_000 });
    const pictures = await account.loadPictures();
    const { picture } = await pictures.change({ desktop, source: { fileName: "dot.gif", base64: GIF } }, {});
    expect(await pictures.download(picture, {})).toBe(`data:image/gif;base64,${GIF}`);
    expect([world.desktop("work").hardware, world.bookings.size]).toEqual([hardware, 1]);
    expect(await pictures.download({ type: "user", id: "../../../api/v4/items/desktops" }, {})).toBeNull();
  });

  test("a stock picture is chosen by its number, and bad choices are refused", async () => {
    const { account, world } = await connect({ api });
    world.addDesktop({ name: "work" });
    world.addDesktop({ name: "busy", state: "Started" });
    const pictures = await account.loadPictures();
    for (const [input, code] of [
      [{ source: { stock: "99" } }, "picture-unknown"],
      [{ source: { fileName: "fake.png", base64: btoa("<svg/>") } }, "picture-format"],
      [{ source: { fileName: "huge.gif", base64: "A".repeat(14_000_000) } }, "file-too-large"],
      [{ source: { stock: "7" }, desktop: { name: "busy" } }, "desktop-not-stopped"],
    ]) {
      await expect(pictures.change({ desktop, ...input }, {})).rejects.toMatchObject({ code });
    }
    await pictures.change({ desktop, source: { stock: "7" } }, {});
    expect(world.desktop("work").picture).toEqual({ id: "7.jpg", type: "stock" });
  });
});
