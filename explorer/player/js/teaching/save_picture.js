/** @import {Player} from "../player.js" */
import { button, download, fileStem, html, iconButton, modal, write } from "../dom.js";
import { snapshot } from "./snapshot.js";

const PNG_WIDTH = 2400;
const LONGEST_PNG_SIDE = 4096;

/**
 * Save what the canvas shows, as SVG or PNG.
 * @param {Player} player
 */
export function savePicture(player) {
  const captioned = html("input", { type: "checkbox", checked: true });
  const problem = html("p", { role: "alert" });
  const dialog = modal(
    "Save the picture",
    html("p", {}, "The graph as it is now, for slides and notes. Zoom in first to save only a part."),
    html("label", { class: "row" }, captioned, "With its legend and sentence"),
    problem,
    html(
      "div",
      { class: "row" },
      button("Save SVG", () => save("svg"), { class: "button primary" }),
      button("Save PNG", () => save("png"), { class: "button primary" }),
      button("Close", () => dialog.close()),
    ),
  );
  dialog.className = "save-picture";
  player.element.append(dialog);
  player.slots.tools.append(iconButton("M12 4v11M7 11l5 5l5-5M5 20h14", "Save the picture", open, "S"));
  player.keys.set("s", open);

  function open() {
    write(problem, "");
    dialog.showModal();
  }

  /** @param {"svg" | "png"} format */
  async function save(format) {
    const { mode, playback, graph } = player;
    const sentence = [...mode.panel.querySelectorAll(".sentence")].find(
      (part) => part.getClientRects().length,
    );
    const drawing = snapshot(player, captioned.checked ? (sentence?.textContent ?? "") : "");
    const stem = fileStem(graph.file.graph.name).toLowerCase();
    const what = playback && mode === player.runMode ? `step-${playback.position + 1}` : mode.id;
    try {
      const file =
        format === "svg" ? new Blob([drawing.text], { type: "image/svg+xml" }) : await raster(drawing);
      download(file, `${stem}-${what}.${format}`);
      dialog.close();
    } catch {
      write(problem, "This browser could not draw the PNG. Save the SVG instead.");
    }
  }
}

/**
 * @param {ReturnType<typeof snapshot>} drawing
 * @returns {Promise<Blob>}
 */
async function raster({ text, width, height }) {
  const scale = Math.min(PNG_WIDTH / width, LONGEST_PNG_SIDE / height);
  const image = html("img", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
