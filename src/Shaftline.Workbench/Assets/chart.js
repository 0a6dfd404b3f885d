// <shaftline-chart plot="…">: a Plotly chart with a key of buttons. Hidden curves and the zoom outlast a new plot.
import { dashesOf, figureOf, isGuide, keyOf, rangeOf, shapes } from "./chart-traces.js";

const loaded = new Promise((resolve, reject) => document.head.append(Object.assign(document.createElement("script"), { src: "plotly.js", onload: resolve, onerror: reject })));
const help = "Drag to zoom, double-click to reset. Keys: + and − zoom, arrows move, 0 resets.";
const moves = { "+": [0.7, 0], "=": [0.7, 0], "-": [1 / 0.7, 0], ArrowLeft: [1, -0.15], ArrowRight: [1, 0.15] };

function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

function swatch(style, text = "") {
    const element = make("i", { ariaHidden: "true" }, text);
    Object.assign(element.style, style);
    return element;
}

function stroke(pen) {
    let at = 0;
    const stops = (dashesOf(pen) ?? [18]).map((length, index) => `${index % 2 ? "transparent" : pen.colour} ${at}px ${at += length}px`);
    return swatch({ width: "18px", height: `${Math.max(1.5, pen.width)}px`, background: `repeating-linear-gradient(90deg, ${stops})` });
}

const patch = (fill, edge) => swatch({ width: "12px", height: "10px", background: fill, border: `1px solid ${edge}` });
const distinct = (items, key) => [...new Map(items.map(item => [key(item), item])).values()];

class ShaftlineChart extends HTMLElement {
    static observedAttributes = ["plot"];
    #hidden = new Set();
    #zoom = null;
    #plot;
    #width = 0;
    #queued = false;
    #listening = false;
    #keyShows = "";
    #title = make("span");
    #reset = make("button", { type: "button", hidden: true, onclick: () => this.#zoomTo(null) }, "Reset zoom");
    #area = make("div", { className: "plot", tabIndex: 0, role: "img", onkeydown: event => this.#press(event) });
    #key = make("div", { className: "key", role: "group", ariaLabel: "Curves shown" });
    #sizes = new ResizeObserver(() => this.clientWidth !== this.#width && this.#queue());

    connectedCallback() {
        this.append(make("div", { className: "title", title: help }, this.#title, this.#reset), this.#area, this.#key);
        this.#sizes.observe(this);
        this.#queue();
    }

    disconnectedCallback() {
        this.#sizes.disconnect();
        this.#listening = false;
        window.Plotly?.purge(this.#area);
        this.replaceChildren();
    }

    attributeChangedCallback(_, __, json) {
        const plot = JSON.parse(json), subject = own => [own?.title, own?.x.title, own?.y.title].join();
        this.#zoom = subject(plot) === subject(this.#plot) ? this.#zoom : null;
        this.#plot = plot;
        this.#area.style.height = `${plot.height}px`;
        this.#queue();
    }

    async #queue() {
        if (this.#queued) return;
        this.#queued = true;
        await loaded;
        await new Promise(requestAnimationFrame);
        this.#queued = false;
        if (this.isConnected && this.#plot && this.clientWidth > 0) await this.#draw();
    }

    async #draw() {
        const plot = this.#plot;
        this.#width = this.clientWidth;
        this.#title.textContent = plot.title;
        this.#area.ariaLabel = [plot.title, ...plot.markers.map(marker => marker.label).filter(Boolean), help].join(". ");
        this.#reset.hidden = !this.#zoom;
        this.#drawKey(plot);
        await Plotly.react(this.#area, figureOf(plot, this.#hidden, this.#zoom, this.#width));
        if (!this.#listening && this.isConnected) this.#listen();
        this.dispatchEvent(new CustomEvent("drawn", { bubbles: true, detail: plot }));
    }

    #listen() {
        this.#listening = true;
        this.#area.on("plotly_relayout", changes => Object.keys(changes).length > 0 && this.#zoomTo({ x: this.#area.layout.xaxis.range, y: this.#area.layout.yaxis.range }));
        this.#area.on("plotly_doubleclick", () => this.#zoomTo(null));
        this.#area.on("plotly_click", ({ points: [point] }) => this.#plot.clickable && this.owner?.invokeMethodAsync("Clicked", point.customdata ?? point.data.meta ?? "", point.x, point.y));
    }

    #zoomTo(zoom) {
        this.#zoom = zoom;
        this.#queue();
    }

    #press(event) {
        if (event.ctrlKey || event.metaKey || event.altKey || !(event.key === "0" || event.key in moves)) return;
        event.preventDefault();
        if (event.key === "0") return this.#zoomTo(null);
        const [factor, shift] = moves[event.key], [from, to] = this.#zoom?.x ?? rangeOf(this.#plot.x);
        const middle = (from + to) / 2 + shift * (to - from), half = factor * (to - from) / 2;
        this.#zoomTo({ x: [middle - half, middle + half], y: this.#zoom?.y });
    }

    #toggle(key, sample, label) {
        const button = make("button", { type: "button", ariaPressed: String(!this.#hidden.has(key)) }, sample, label);
        button.onclick = () => {
            if (!this.#hidden.delete(key)) this.#hidden.add(key);
            button.ariaPressed = String(!this.#hidden.has(key));
            this.#queue();
        };
        return button;
    }

    #drawKey(plot) {
        const named = distinct(plot.series.filter(series => series.label && !["Level", "Bar"].includes(series.role)), keyOf);
        const orders = named.filter(isGuide).sort((a, b) => parseFloat(a.label) - parseFloat(b.label));
        const curves = named.filter(series => !isGuide(series)).sort((a, b) => (b.role === "Total") - (a.role === "Total"));
        const entries = [
            ...curves.map(series => this.#toggle(keyOf(series), stroke(series.pen), series.label)),
            ...plot.scatters.map((family, index) => this.#toggle(family.label, swatch({}, shapes[index % shapes.length][1]), family.label)),
            ...distinct(plot.scatters.flatMap(family => family.points), point => point.status).map(point => make("span", {}, patch(point.fill, point.colour), point.status)),
            ...plot.regions.map(region => make("span", {}, patch(region.pen.colour, region.pen.colour), region.label)),
            ...distinct(plot.bands, band => band.label).map(band => make("span", {}, patch(band.fill, band.role === "Running" ? band.fill : band.colour), band.label)),
            ...orders.length ? [make("div", { className: "orders" }, "Orders", ...orders.map(series => this.#toggle(keyOf(series), "", series.label)))] : [],
        ];

        // An unchanged key is left alone, so that it keeps the focus.
        const shows = entries.map(entry => entry.outerHTML).join("").replaceAll(/aria-pressed="\w+"/g, "");
        if (shows !== this.#keyShows) this.#key.replaceChildren(...entries);
        this.#keyShows = shows;
    }
}

customElements.define("shaftline-chart", ShaftlineChart);

export function connect(element, owner) {
    if (element) element.owner = owner;
}
