// Lists, sentences and tables. Text enters the page only as text, never as markup.

const byId = (id) => document.getElementById(id);

function say(id, text) {
  byId(id).textContent = text;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const joined = (items) => items.flatMap((item, at) => (at ? ["; ", item] : [item]));

// Choices are kept in the address, so that a view survives a reload and can be linked to.
const recall = (id) => new URLSearchParams(location.hash.slice(1)).get(id);

function remember(id, value) {
  const kept = new URLSearchParams([...new URLSearchParams(location.hash.slice(1))].filter(([name, its]) => its && name !== id));
  if (value !== null) kept.set(id, value);
  kept.sort();
  history.replaceState(null, "", `#${kept}`);
}

const keyOf = (item) => String(item.code ?? item.label);

// A <select> of items, each with a label and perhaps a code and a group.
class Picker {
  constructor(id, onChange, items = []) {
    this.select = byId(id);
    this.select.addEventListener("change", () => {
      this.remember();
      onChange();
    });
    this.offer(items);
  }

  get chosen() {
    return this.items[this.select.selectedIndex];
  }

  remember() {
    remember(this.select.id, keyOf(this.chosen));
  }

  // Replaces the items, keeping the choice if it is still among them.
  offer(items) {
    if (items === this.items) return;
    const previous = this.items && this.chosen;
    this.items = items;
    this.select.replaceChildren();
    let parent = this.select;
    for (const { label, group } of items) {
      if (group && group !== parent.label) {
        parent = this.select.appendChild(document.createElement("optgroup"));
        parent.label = group;
      }
      parent.append(new Option(label));
    }
    this.choose(recall(this.select.id) ?? (previous && keyOf(previous)));
  }

  choose(key) {
    this.select.selectedIndex = Math.max(0, this.items.findIndex((item) => keyOf(item) === String(key)));
  }
}

const numbered = (labels) => labels.map((label, index) => ({ label, index }));

// Fills a table's body with rows of a name and then figures, and returns the new rows.
function fillTable(table, rows) {
  const body = table.tBodies[0];
  body.replaceChildren();
  return rows.map(([name, ...figures]) => {
    const row = body.insertRow();
    row.append(element("th", { scope: "row" }, name), ...figures.map((figure) => element("td", { className: "number" }, ...[figure].flat())));
    return row;
  });
}

// Fills a list with (name, colour) pairs. Unlike a chart's own legend, it wraps a long name.
function fillKey(id, entries) {
  const keys = entries.map(([name, colour]) => {
    const key = element("li", {}, name);
    key.style.setProperty("--colour", colour);
    return key;
  });
  byId(id).replaceChildren(...keys);
}
