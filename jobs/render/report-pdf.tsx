import { Canvas, Document, Page, renderToBuffer } from "@react-pdf/renderer";
import type { Report } from "@/server/platform/reports/report";
import { heightOf, type Line, paginate } from "./paginate";
import { type Painter, Pen, wrap } from "./pen";
import {
  COLORS,
  MARGIN,
  PAGE,
  PAGE_HEIGHT,
  padded,
  type ReportStyles,
  reportStyles,
} from "./report-style";
import { summaryBlocks } from "./report-summaries";
import { tableBlocks } from "./report-table";
import { loadTypefaces } from "./typeface";

const FOOTER_HEIGHT = 18;

/** Each page is one Canvas: react-pdf's own layout of a cell at a time is some 30 times slower. */
export async function renderReportPdf(report: Report): Promise<Buffer> {
  const styles = reportStyles(await loadTypefaces());
  const masthead = [titleLine(report, styles), ...cautionLines(report, styles)];
  const blocks = [...tableBlocks(report, styles), ...summaryBlocks(report.summaries, styles)];
  const pages = paginate(blocks, PAGE_HEIGHT - heightOf(masthead) - FOOTER_HEIGHT).map(
    (lines, at) => ({ lines, number: at + 1 }),
  );

  const paint = (painter: Painter, page: { lines: Line[]; number: number }): null => {
    const pen = new Pen(painter);
    let top = 0;
    for (const line of [...masthead, ...page.lines]) {
      line.draw(pen, top);
      top += line.height;
    }
    pen.band(PAGE, PAGE_HEIGHT - 12, 0.5, COLORS.rule);
    pen.words(`Run ${report.runAt}`, styles.note, PAGE, PAGE_HEIGHT);
    pen.whole(`Page ${page.number} of ${pages.length}`, styles.note, PAGE, PAGE_HEIGHT, "right");
    return null;
  };

  return renderToBuffer(
    <Document title={report.title} author={report.district} creator="Pecan" language="en-US">
      {pages.map((page) => (
        <Page
          key={page.number}
          size="LETTER"
          orientation="landscape"
          style={{ padding: MARGIN }}
          wrap={false}
        >
          <Canvas
            style={{ width: PAGE.width, height: PAGE_HEIGHT }}
            paint={(painter) => paint(painter, page)}
          />
        </Page>
      ))}
    </Document>,
  );
}

function titleLine(report: Report, styles: ReportStyles): Line {
  const parameters = report.parameters.map(({ label, value }) => `${label}: ${value}`);
  const lines = wrap(parameters.join("   ·   "), styles.note, PAGE.width, 8);
  return {
    height: 36 + 11 * lines.length,
    draw(pen, top) {
      pen.words(report.district, styles.district, PAGE, top + 7);
      pen.words(report.title, styles.title, PAGE, top + 25);
      lines.forEach((text, at) => {
        pen.words(text, styles.note, PAGE, top + 39 + 11 * at);
      });
    },
  };
}

function cautionLines({ caution }: Report, styles: ReportStyles): Line[] {
  if (!caution) return [];
  const lines = wrap(caution, styles.caution, padded(PAGE).width, 4);
  const height = 6 + 11 * lines.length;
  const draw = (pen: Pen, top: number): void => {
    pen.band(PAGE, top, height, COLORS.cautionTint);
    lines.forEach((text, at) => {
      pen.words(text, styles.caution, padded(PAGE), top + 11.5 + 11 * at);
    });
  };
  return [{ height: height + 6, draw }];
}
