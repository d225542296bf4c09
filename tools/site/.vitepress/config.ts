import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type MarkdownRenderer, type Plugin } from 'vitepress';
import { SECTIONS } from '../src/contents.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, SITE_BASE: base } = process.env;

/** A link out of docs/ is to a file of the repository. It leads to GitHub once the workflow names the repository. */
function linkToRepository(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('repository-links', ({ tokens, env }) => {
    const inline = tokens.flatMap((token) => token.children ?? []);
    for (const link of inline.filter(({ type }) => type === 'link_open')) {
      const path = posix.join(posix.dirname(env.relativePath ?? ''), link.attrGet('href') ?? '');
      if (!path.startsWith('../')) continue;
      const file = path.slice('../'.length);
      link.attrs = repository ? [['href', `${server}/${repository}/blob/main/${file}`]] : [['title', file]];
    }
  });
}

/** Vite looks for packages beside the pages, which lie outside this package. */
const outsidePages: Plugin = {
  name: 'outside-pages',
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = [];
  },
  resolveId(id, importer) {
    return /^vue\b/.test(id) && importer?.includes('.md') ? this.resolve(id, fileURLToPath(import.meta.url)) : null;
  },
};

export default defineConfig({
  title: 'samestream',
  description: "NumPy's random numbers in JavaScript, bit for bit, with versioned streams",
  base: `${base ?? ''}/`,
  srcDir: '../../docs',
  outDir: 'temp/site',
  cacheDir: 'temp/cache',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // Braces in the manual are JavaScript, never attributes.
  markdown: { attrs: { disable: true }, config: linkToRepository },
  themeConfig: {
    search: { provider: 'local' },
    nav: [
      { text: 'Manual', link: '/' },
      { text: 'Distributions', link: '/distributions' },
      { text: 'API', link: '/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: Object.entries(SECTIONS).map(([text, pages]) => ({
      text,
      items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page.replace(/index$/, '')}` })),
    })),
  },
  vite: {
    plugins: [outsidePages],
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
    worker: { format: 'es' },
  },
});
