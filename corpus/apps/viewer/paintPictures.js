// Paints the gallery: node corpus/apps/viewer/paintPictures.js
import { writeFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";

/** The sky, the sun, and then the hills from far to near. */
const PALETTES = {
  dawn: ["#ffd9b0", "#fff6e0", "#f7a78c", "#d97b8a", "#95587f", "#4f3a65"],
  noon: ["#a8e0ff", "#ffffff", "#86c5c9", "#58a88f", "#33825f", "#1c5943"],
  dunes: ["#ffeec2", "#ff9f5a", "#f5c77e", "#e5a45a", "#c77b3f", "#93502b"],
  dusk: ["#f2788f", "#ffd37a", "#b8548f", "#7d3c84", "#4c2a6b", "#271a47"],
  night: ["#16224d", "#e9efff", "#2f4585", "#23356b", "#172450", "#0b1230"],
};

function paint([sky, sun, ...hills], seed, width, height) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext("2d");
  context.scale(width / 500, height / 300);
  context.fillStyle = sky;
  context.fillRect(0, 0, 500, 300);
  context.fillStyle = sun;
  for (const [radius, alpha] of Object.entries({ 34: 1, 52: 0.2, 76: 0.1 })) {
    context.globalAlpha = alpha;
    context.beginPath();
    context.arc(130 + 65 * seed, 60 + 14 * Math.abs(seed - 1.5) ** 1.3, Number(radius), 0, 2 * Math.PI);
    context.fill();
  }
  context.globalAlpha = 1;
  hills.forEach((color, depth) => {
    const phase = 2.3 * seed + 1.9 * depth;
    context.fillStyle = color;
    context.beginPath();
    context.moveTo(0, 300);
    for (let x = 0; x <= 500; x += 2) {
      context.lineTo(x, 145 + 36 * depth + 18 * Math.sin(x / 70 + phase) + 7 * Math.sin(x / 29 + 3 * phase));
    }
    context.lineTo(500, 300);
    context.fill();
  });
  return canvas;
}

Object.entries(PALETTES).forEach(([name, palette], seed) => {
  const save = (file, bytes) => writeFileSync(new URL(`pictures/${file}`, import.meta.url), bytes);
  save(`${name}.png`, paint(palette, seed, 500, 300).toBuffer("image/png"));
  save(`${name}-small.jpg`, paint(palette, seed, 92, 56).toBuffer("image/jpeg", 92));
});
