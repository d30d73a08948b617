// Draws each Chart that the server put into the page. plotly.js is loaded only where there is one.
const plots = [...document.querySelectorAll("[data-chart]")];
const isGerman = document.documentElement.lang === "de";
const dashes = { dashed: "6px,5px", dotted: "2px,4px" };

// plotly.js reads markup in any text.
const plain = text => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// The style sheet's variables hold both themes, and only a real property resolves them.
function colour(name, opacity = 1) {
  const probe = document.head.appendChild(document.createElement("meta"));
  probe.style.color = `var(--${name})`;
  const [red, green, blue] = getComputedStyle(probe).color.match(/[\d.]+/g);
  probe.remove();
  return `rgba(${red},${green},${blue},${opacity})`;
}

function traces(chart, plot) {
  const [x, hue, format] = [plot.dots.map(dot => dot.x), colour(plot.hue), `:,.${chart.decimals}f`];
  const values = name => plot.dots.map(dot => dot[name] ?? null);
  const tip = (figures, when = "") => `${plain(plot.name)}${when}: ${figures} ${plain(chart.unit)}<extra></extra>`;
  const line = { x, y: values("y"), mode: "lines", hovertemplate: tip(`%{y${format}}`), line: { color: hue, width: 2.5, dash: dashes[plot.shape] } };
  switch (plot.shape) {
    case "band":
      return [
        { ...line, y: values("low"), line: { width: 0 }, hovertemplate: null, hoverinfo: "skip", zorder: -1 },
        {
          ...line, y: values("high"), line: { width: 0 }, fill: "tonexty", fillcolor: colour(plot.hue, 0.15), customdata: values("low"), zorder: -1,
          hovertemplate: tip(`%{customdata${format}} … %{y${format}}`, " (%{x|%m/%Y})"),
        },
      ];
    case "area":
      return [{ ...line, line: { color: hue, width: 1.5 }, fill: "tozeroy", fillcolor: colour(plot.hue, 0.22) }];
    case "dots":
      return [{ ...line, mode: "markers", marker: { color: hue, size: plot.dots.length > 3 ? 7 : 11, opacity: 0.8, line: { color: colour("card"), width: 1 } }, zorder: 1 }];
    case "bars":
    case "barsDown":
      return [{
        x, type: "bar", y: values("y").map(y => plot.shape === "bars" ? y : -y), customdata: values("y"), hovertemplate: tip(`%{customdata${format}}`),
        marker: { color: hue, pattern: { shape: plot.dots.map(dot => dot.isEstimate ? "/" : ""), fillmode: "overlay", fgcolor: colour("card"), fgopacity: 0.6, size: 6 } },
      }];
    default:
      return [{ ...line, line: { ...line.line, width: plot.dots.length > 90 && !chart.isOverTime ? 1.5 : 2.5 } }];
  }
}

// Numbers that would touch are set in further rows.
function markRows(chart, width) {
  const times = chart.plots.flatMap(plot => plot.dots.map(dot => Date.parse(dot.x)));
  const pixelsPerTime = (width - 70) / (Math.max(...times) - Math.min(...times));
  const rows = [];
  return chart.marks.map(mark => {
    const at = Date.parse(mark.on) * pixelsPerTime;
    const free = rows.findIndex(last => at - last > 21);
    const row = free < 0 ? rows.length : free;
    rows[row] = at;
    return row;
  });
}

function layout(chart, width) {
  const [ink, muted, card, grid] = ["ink", "muted", "card", "line"].map(name => colour(name));
  const rule = (mark, line) => ({ type: "line", x0: mark.on, x1: mark.on, yref: "paper", y0: 0, y1: 1, layer: "below", line });
  const rows = markRows(chart, width);
  const count = chart.plots[0].dots.length;
  const labelsApart = Math.ceil(count / Math.max(1, (width - 80) / (9 * chart.plots[0].dots[count - 1].x.length + 10)));
  const axis = { fixedrange: true, automargin: true, ticklabelstandoff: 6 };
  return {
    margin: { l: 8, r: 12, t: 8 + 21 * (Math.max(-1, ...rows) + 1), b: 8 },
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: muted },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    separators: isGerman ? ",." : ".,",
    showlegend: false,
    dragmode: false,
    barmode: "relative",
    bargap: count < 5 ? 0.6 : count < 40 ? 0.25 : width > 600 ? 0.12 : 0,
    barcornerradius: count < 40 ? 3 : 0,
    hovermode: "x unified",
    hoverlabel: { bgcolor: card, bordercolor: grid, font: { color: ink } },
    xaxis: {
      ...axis, showgrid: false, tickangle: 0, spikecolor: muted, spikethickness: -1, spikedash: "solid",
      ...chart.isOverTime
        ? { type: "date", hoverformat: isGerman ? "%d.%m.%Y" : "%-d %b %Y", tickformatstops: [{ dtickrange: [null, "M11"], value: "%m/%Y" }] }
        : { type: "category", dtick: chart.tickStep * Math.ceil(labelsApart / chart.tickStep) },
    },
    yaxis: {
      ...axis, gridcolor: grid, zerolinecolor: colour("edge"), tickformat: ",~f", ticksuffix: ` ${plain(chart.unit)}`, nticks: 7,
      rangemode: chart.isOverTime && chart.unit !== "€" ? "normal" : "tozero",
    },
    shapes: [
      ...chart.marks.map(mark => rule(mark, { color: colour("edge"), width: 1, dash: "2px,3px" })),
      ...chart.now ? [rule(chart.now, { color: muted, width: 1 })] : [],
    ],
    annotations: [
      ...chart.marks.map((mark, index) => ({
        x: mark.on, xanchor: "center", yref: "paper", y: 1, yanchor: "bottom", yshift: 21 * rows[index], text: `${index + 1}`, showarrow: false,
        width: 14, height: 14, bgcolor: ink, font: { color: card, size: 11 },
      })),
      ...chart.now ? [{ x: chart.now.on, xanchor: "left", xshift: 2, yref: "paper", y: 0, yanchor: "bottom", yshift: 4, text: plain(chart.now.label), showarrow: false, font: { size: 11 } }] : [],
    ],
  };
}

async function draw(element) {
  const chart = JSON.parse(element.dataset.chart);
  if (chart.plots.length > 0) {
    const data = chart.plots.flatMap(plot => traces(chart, plot));
    await Plotly.newPlot(element, data, layout(chart, element.clientWidth), { displayModeBar: false });
    const links = chart.plots[0].dots.map(dot => dot.link);
    if (links[0]) {
      element.classList.add("linked-bars");
      element.on("plotly_click", click => location.assign(links[click.points[0].pointIndex]));
    }
  }

  element.dataset.drawn = element.clientWidth;
}

if (plots.length > 0) {
  const script = Object.assign(document.createElement("script"), { src: document.querySelector("[data-plotly]").dataset.plotly });
  script.onload = () => {
    const resizes = new ResizeObserver(changes => changes.filter(({ target }) => target.dataset.drawn !== `${target.clientWidth}`).forEach(({ target }) => draw(target)));
    plots.forEach(plot => resizes.observe(plot));
    for (const query of ["(prefers-color-scheme: dark)", "print"]) {
      matchMedia(query).addEventListener("change", () => plots.forEach(draw));
    }
  };
  document.head.append(script);
}
