/** What a person does and sees on the explorer's page. */
import {join} from 'node:path';
import {afterAll, afterEach, beforeAll, expect} from 'vitest';
import {CHECKOUT, launchChromium, serve, visit} from './support.js';

/** Runs `look` in the page on its sigma. The import is a string so that Vitest leaves it alone. */
async function withSigma(page, look, argument) {
  const sigma = await page.evaluateHandle("import('/main.js').then(main => main.map.sigma)");
  return sigma.evaluate(look, argument);
}

class Explorer {
  async settle() {
    await this.page.waitForSelector('#panel[aria-busy=false]');
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  async pick(...names) {
    for (const name of names) await this.page.getByRole('radio', {name}).check();
    await this.settle();
  }

  async select(label, option) {
    await this.page.getByLabel(label, {exact: true}).selectOption(option);
    await this.settle();
  }

  async press(name) {
    await this.page.getByRole('button', {name}).first().click();
    await this.settle();
  }

  /** The keys of the edges in the list `#edges` or `#excluded`. */
  async listed(list) {
    const rows = this.page.locator(`${list} li button`);
    return (await rows.evaluateAll(buttons => buttons.map(button => button.value))).sort();
  }

  /** The keys of the edges that sigma draws in the colour of a role. */
  async drawnAs(role) {
    // An edge under the mouse has a colour of its own.
    await this.page.mouse.move(0, 0);
    const look = async (sigma, name) => {
      await new Promise(requestAnimationFrame);
      const color = getComputedStyle(document.body).getPropertyValue(name);
      return sigma.getGraph().filterEdges(edge => sigma.getEdgeDisplayData(edge).color === color);
    };
    return (await withSigma(this.page, look, `--${role}`)).sort();
  }

  nodes() {
    return withSigma(this.page, sigma =>
      Object.fromEntries(
        sigma.getGraph().mapNodes((node, {x, y}) => {
          return [node, {x, y, label: sigma.getNodeDisplayData(node).label}];
        }),
      ),
    );
  }

  camera() {
    return withSigma(this.page, sigma => sigma.getCamera().getState());
  }

  /** Moves the mouse to the middle of an edge, and waits for its tooltip. */
  async pointAt(edge) {
    const middle = (sigma, key) => {
      sigma.refresh();
      const graph = sigma.getGraph();
      const [a, b] = graph.extremities(key).map(node => graph.getNodeAttributes(node));
      const bend = sigma.getEdgeDisplayData(key).curvature / 2;
      const {x, y} = sigma.graphToViewport({
        x: (a.x + b.x) / 2 - bend * (b.y - a.y),
        y: (a.y + b.y) / 2 + bend * (b.x - a.x),
      });
      const {left, top} = sigma.getContainer().getBoundingClientRect();
      return [left + x, top + y];
    };
    await this.page.mouse.move(...(await withSigma(this.page, middle, edge)));
    await this.page.waitForSelector('#tooltip');
  }

  async clickOnMap(edge) {
    await this.pointAt(edge);
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.settle();
  }

  async choose(name, content) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', {name: 'Open a file'}).click();
    await (await chooser).setFiles({name, mimeType: 'text/plain', buffer: Buffer.from(content)});
    await this.awaitReading();
  }

  async drop(name, content) {
    const transfer = ([fileName, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], fileName));
      return data;
    };
    const dataTransfer = await this.page.evaluateHandle(transfer, [name, content]);
    await this.page.dispatchEvent('#map', 'drop', {dataTransfer});
    await this.awaitReading();
  }

  async awaitReading() {
    await this.page.waitForSelector('#notice:is(:empty, .failed)', {state: 'attached'});
    await this.settle();
  }
}

/** One page for a file of tests. An error in it, or a request to another server, fails the test. */
export function useExplorer() {
  const explorer = new Explorer();
  let server, browser, faults;
  beforeAll(async () => {
    server = await serve(join(CHECKOUT, 'docs/examples/explorer'));
    browser = await launchChromium();
    ({page: explorer.page, faults} = await visit(browser, server.url));
    await explorer.settle();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return explorer;
}
