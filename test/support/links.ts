import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The README and the manual, from the folder of the project or of the installed package. */
export function manualIn(folder) {
  const pages = readdirSync(join(folder, "docs")).filter((name) => name.endsWith(".md"));
  return ["README.md", "CHANGELOG.md", ...pages.map((name) => `docs/${name}`)];
}

/** The pages' relative links, each with whether its file is there, and its heading if it names one. */
export function linksIn(folder, pages) {
  const read = (page) => readFileSync(join(folder, page), "utf8");
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  return pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].map(([, name, anchor]) => {
      const file = name ? join(dirname(page), name) : page;
      return {
        page,
        file,
        anchor,
        opens: existsSync(join(folder, file)) && (!anchor || anchorsOf(file).includes(anchor)),
      };
    }),
  );
}
