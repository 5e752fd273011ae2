import base from "../../static/styles/base.css";
import canvas from "../../static/styles/canvas.css";
import dialogs from "../../static/styles/dialogs.css";
import insights from "../../static/styles/insights.css";
import layout from "../../static/styles/layout.css";
import play from "../../static/styles/play.css";

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** The one style sheet that all elements share. */
export function styles() {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync([base, dialogs, canvas, play, insights, layout].join(""));
  }
  return sheet;
}
