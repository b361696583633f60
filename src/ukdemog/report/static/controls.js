// Lists, sentences and tables. Text enters the page only as text, never as markup.

const byId = (id) => document.getElementById(id);

function say(id, text) {
  byId(id).textContent = text;
}

// A <select> of items, each with a label and perhaps a group.
class Picker {
  constructor(id, onChange, items = []) {
    this.select = byId(id);
    this.select.addEventListener("change", onChange);
    this.offer(items);
  }

  get chosen() {
    return this.items[this.select.selectedIndex];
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
    if (previous) this.choose(previous.label);
  }

  choose(label) {
    this.select.selectedIndex = Math.max(0, this.items.findIndex((item) => item.label === label));
  }
}

const numbered = (labels) => labels.map((label, index) => ({ label, index }));

// Fills a table's body with rows of a name and then figures, and returns the new rows.
function fillTable(table, rows) {
  const body = table.tBodies[0];
  body.replaceChildren();
  return rows.map(([name, ...figures]) => {
    const row = body.insertRow();
    row.append(Object.assign(document.createElement("th"), { scope: "row", textContent: name }));
    for (const figure of figures) Object.assign(row.insertCell(), { className: "number", textContent: figure });
    return row;
  });
}
