// Turns a chart's description into Plotly's traces and layout.
const ink = "#1b2733", muted = "#5c6975", grid = "#e6eaee", clear = "rgba(0,0,0,0)";
const family = 'Inter, "Segoe UI", Helvetica, Arial, sans-serif';
export const shapes = [["circle", "●"], ["square", "■"], ["triangle-up", "▲"], ["diamond", "◆"], ["triangle-down", "▼"], ["pentagon", "⬟"], ["star", "★"], ["cross", "✚"], ["hexagon", "⬢"]];
const markerLooks = { Main: ["diamond", 10], Dot: ["circle", 6.5], Ring: ["circle-open", 6], Circled: ["circle-open", 15], OffScale: ["triangle-up", 9] };
const firstKnown = /Total|Part|Previous|Level|Guide|Bar/;

// Plotly reads tags, entities and %{fields} in its labels.
const plain = text => text.replace(/[&<>%$]/g, sign => `&#${sign.charCodeAt(0)};`);
const unitOf = axis => axis.title.includes(", ") ? " " + plain(axis.title.slice(axis.title.lastIndexOf(", ") + 2).replace(/^10/, "× 10")) : "";
export const scaled = (axis, value) => axis.isLogarithmic ? Math.log10(value) : value;
export const rangeOf = axis => [scaled(axis, axis.min), scaled(axis, axis.max)];
const share = (axis, value) => (scaled(axis, value) - scaled(axis, axis.min)) / (scaled(axis, axis.max) - scaled(axis, axis.min));
const isCalledOut = (plot, marker) => marker.role === "Circled" && plot.scatters.length > 0;
export const isGuide = series => series.role.endsWith("Guide");

// The key by which a curve stays hidden, when the figures in its label change.
export const keyOf = series => series.role === "Level" ? series.label.split(",")[0] : series.label;
export const dashesOf = pen => pen.dashes?.split(" ").map(dash => dash * pen.width);

function hover(plot, name) {
    return `<b>${name}</b>${name ? "<br>" : ""}%{y:.4~r}${unitOf(plot.y)} at %{x:.4~r}${unitOf(plot.x)}<extra></extra>`;
}

function line(plot, series) {
    return {
        x: series.x, y: series.y, mode: "lines", meta: series.label, opacity: plot.isInterim && !firstKnown.test(series.role) ? 0.35 : 1, hovertemplate: hover(plot, plain(series.label)),
        line: { color: series.pen.colour, width: series.pen.width, dash: dashesOf(series.pen)?.map(dash => dash + "px").join(",") ?? "solid" },
    };
}

function region(piece) {
    return { x: piece.x, y: piece.y, mode: "lines", fill: "toself", fillcolor: piece.pen.colour, line: { color: piece.pen.colour, width: piece.pen.width }, hoverinfo: "skip" };
}

function scatter(plot, { points }, index) {
    return {
        x: points.map(point => point.x), y: points.map(point => point.y), mode: "markers", customdata: points.map(point => point.name),
        text: points.map(point => plain(`${point.name}: ${point.status.toLowerCase()}`)), hovertemplate: hover(plot, "%{text}"),
        marker: {
            symbol: shapes[index % shapes.length][0], size: 7.5, color: points.map(point => point.fill === "none" ? clear : point.fill),
            line: { width: 1, color: points.map(point => point.colour) },
        },
    };
}

function markers(plot) {
    const of = pick => plot.markers.map(pick);
    return {
        x: of(marker => marker.x), y: of(marker => marker.y), mode: "markers", customdata: of(marker => marker.label), hovertemplate: hover(plot, ""), cliponaxis: false,
        marker: { symbol: of(marker => markerLooks[marker.role][0]), size: of(marker => markerLooks[marker.role][1]), color: of(marker => marker.colour), opacity: 1, line: { width: of(marker => marker.role === "Circled" ? 1.8 : 1), color: "#fff" } },
    };
}

// Texts on the plot, the most important first. One that would cover another takes its next place, or is left out.
function labels(plot, shown, width) {
    const wanted = [], taken = [], placed = [];
    const want = (text, x, y, colour, places) => text && wanted.push({ text, x, y, colour, places });
    const around = ["top center", "top right", "top left", "bottom right", "bottom left"];
    if (plot.mark && plot.mark.x >= plot.x.min && plot.mark.x <= plot.x.max) want(plot.mark.label, plot.mark.x, plot.y.max, ink, ["top center", "top left", "top right"]);
    plot.markers.filter(marker => !isCalledOut(plot, marker)).forEach(marker => want(marker.label, marker.x, marker.y, marker.colour, around));
    shown.filter(series => series.role === "Level").reverse().forEach(series => want(series.label, series.x.at(-1), series.y.at(-1), series.pen.colour, ["top left", "bottom left"]));

    // Limits look alike, so the key cannot tell several apart.
    const limits = shown.filter(series => series.role === "Limit" && series.x.length);
    if (limits.length > 1) limits.forEach(series => want(series.label, series.x[0], series.y[0], series.pen.colour, ["top right", "bottom right"]));
    shown.filter(series => series.role === "Bar").forEach(series => want(series.label, series.x[1], series.y[1], series.pen.colour, around));
    // A blade order's name is too long for the margin.
    const guidePlaces = series => series.x.at(-1) < plot.x.max * 0.9999 ? ["top center"] : series.label.includes("(") ? ["top left", "bottom left"] : ["middle right"];
    shown.filter(isGuide).reverse().forEach(series => want(series.label, series.x.at(-1), series.y.at(-1), series.role === "Guide" ? muted : series.pen.colour, guidePlaces(series)));
    for (const label of wanted) {
        const x = share(plot.x, label.x) * width, y = share(plot.y, label.y) * (plot.height - 56), length = 5.6 * label.text.length + 4;
        const box = place => ({ place, left: place.endsWith("right") ? x : place.endsWith("left") ? x - length : x - length / 2, length, y: y + (place.startsWith("top") ? 9 : place.startsWith("bottom") ? -9 : 0) });
        const free = label.places.map(box).find(own => own.left > -4 && own.left + length < width + 26
            && !taken.some(other => Math.abs(other.y - own.y) < 11 && other.left < own.left + length && own.left < other.left + other.length));
        if (free) {
            taken.push(free);
            placed.push({ ...label, place: free.place });
        }
    }

    const of = pick => placed.map(pick);
    return {
        x: of(label => label.x), y: of(label => label.y), text: of(label => plain(label.text)), textposition: of(label => label.place), mode: "markers+text",
        marker: { size: 5, color: clear }, textfont: { size: 10.5, color: of(label => label.colour) }, hoverinfo: "skip", cliponaxis: false,
    };
}

// Among many points a name stands off on a leader, where it covers the fewest.
function callouts(plot, width) {
    const height = plot.height - 56, at = point => ({ x: share(plot.x, point.x) * width, y: share(plot.y, point.y) * height });
    const points = plot.scatters.flatMap(family => family.points.map(at)), taken = [];
    return plot.markers.filter(marker => marker.label && isCalledOut(plot, marker)).map(marker => {
        const from = at(marker), half = 2.9 * marker.label.length + 4;
        const covers = (place, other, across, up) => Math.abs(other.x - place.x) < half + across && Math.abs(other.y - place.y) < up;
        const cost = place => Math.hypot(place.x - from.x, place.y - from.y) / 60 + points.filter(point => covers(place, point, 4, 12)).length
            + 100 * taken.filter(other => covers(place, other, other.half, 17)).length + (place.x < half || place.x > width - half || place.y < 8 || place.y > height ? 1000 : 0);
        const places = [24, -24, 48, -48, 80, -80].flatMap(up => [0, half, -half].map(across => ({ x: from.x + across, y: from.y + up, half })));
        const best = places.reduce((least, place) => cost(place) < cost(least) ? place : least);
        taken.push(best);
        return {
            x: scaled(plot.x, marker.x), y: scaled(plot.y, marker.y), ax: best.x - from.x, ay: from.y - best.y, text: plain(marker.label),
            font: { color: marker.colour }, bgcolor: "rgba(255,255,255,.85)", arrowhead: 0, arrowwidth: 0.8, arrowcolor: marker.colour, standoff: 8,
        };
    });
}

function axis(own, range, upright) {
    const ticks = own.categories?.map((text, at) => [at, plain(text)]).filter(([at]) => at % (own.step ?? 1) === 0);
    return {
        title: { text: plain(own.title), font: { size: 11, color: ink } }, type: own.isLogarithmic ? "log" : "linear", range: [...range], autorange: false,
        showgrid: upright || own.isLogarithmic, gridcolor: grid, zeroline: false, showline: !upright, linecolor: muted, ticks: upright ? "" : "outside", ticklen: 3,
        ticklabelstandoff: upright ? 4 : 0, exponentformat: "none", separatethousands: false, minorloglabels: "complete",
        ...ticks ? { tickvals: ticks.map(tick => tick[0]), ticktext: ticks.map(tick => tick[1]) } : own.isLogarithmic ? { dtick: "D2" } : own.step ? { dtick: own.step } : {},
    };
}

function bandsAndMark(plot) {
    const least = (plot.x.max - plot.x.min) / 300, whole = { xref: "x", yref: "paper", y0: 0, y1: 1 };
    return [
        ...plot.bands.map(band => ({
            ...whole, type: "rect", layer: "below", x0: Math.min(band.from, band.to - least), x1: Math.max(band.to, band.from + least), fillcolor: band.fill,
            line: { width: band.role === "Running" ? 0 : 0.6, color: band.colour, dash: band.role === "Barred" ? "solid" : "dot" },
        })),
        ...plot.mark ? [{ ...whole, type: "line", x0: plot.mark.x, x1: plot.mark.x, line: { color: ink, width: 1, dash: "3px,2px" } }] : [],
    ];
}

export function figureOf(plot, hidden, zoom, width) {
    const shown = plot.series.filter(series => !hidden.has(keyOf(series)));
    const margin = { l: plot.y.title ? 60 : 28, r: 26, t: 18, b: plot.x.title ? 38 : 22 };
    return {
        data: [
            ...plot.regions.map(region),
            ...shown.map(series => line(plot, series)),
            ...plot.scatters.flatMap((family, index) => hidden.has(family.label) ? [] : [scatter(plot, family, index)]),
            { ...markers(plot), cliponaxis: !!zoom },
            { ...labels(plot, shown, width - margin.l - margin.r), cliponaxis: !!zoom },
        ],
        layout: {
            width, height: plot.height, margin, showlegend: false, font: { family, size: 10.5, color: muted }, paper_bgcolor: clear, plot_bgcolor: clear, separators: ". ",
            xaxis: axis(plot.x, zoom?.x ?? rangeOf(plot.x), false), yaxis: axis(plot.y, zoom?.y ?? rangeOf(plot.y), true), shapes: bandsAndMark(plot),
            annotations: callouts(plot, width - margin.l - margin.r),
            hovermode: "closest", hoverlabel: { bgcolor: "#fff", bordercolor: muted, font: { family, size: 11.5, color: ink } },
        },
        config: { displayModeBar: false, doubleClick: false, showTips: false, showAxisRangeEntryBoxes: false },
    };
}
