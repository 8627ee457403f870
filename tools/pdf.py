"""Print the built book to one PDF, with every table and solution unfolded."""

import io

from chromium import HTML, browser, pages
from pypdf import PdfWriter

PREPARE = """async () => {
  await window.MathJax?.startup?.promise;
  await document.fonts.ready;
  document.querySelector("#jb-print-docs-body")?.remove();
  for (const fold of document.querySelectorAll("article details:not(.hide)")) fold.open = true;
  for (const link of document.links) if (link.protocol == "file:") link.dataset.local = "";
  for (const link of document.querySelectorAll("[data-local]")) link.removeAttribute("href");
  // Paper cannot scroll, so shrink what is too wide for it.
  for (const box of document.querySelectorAll("table.audit, mjx-container[display] > mjx-math")) {
    const room = box.closest(".scroll, div.math").clientWidth - 12;
    if (box.offsetWidth > room) box.style.zoom = room / box.offsetWidth;
  }
  return document.querySelector("article h1").firstChild.textContent;
}"""
FOOTER = """<div style="font-size: 8px; width: 100%; text-align: center">
<span class="title"></span> · <span class="pageNumber"></span></div>"""


def main() -> None:
    book, target = PdfWriter(), HTML.parent / "book.pdf"
    with browser() as chromium:
        page = chromium.new_page(viewport={"width": 780, "height": 1100}, color_scheme="light")
        page.emulate_media(media="print")
        for path in pages():
            page.goto(path.as_uri())
            title = page.evaluate(PREPARE)
            printed = page.pdf(
                format="A4",
                scale=0.85,
                margin=dict.fromkeys(("top", "bottom", "left", "right"), "16mm"),  # type: ignore[arg-type]
                print_background=True,
                display_header_footer=True,
                header_template="<span></span>",
                footer_template=FOOTER,
            )
            book.append(io.BytesIO(printed), outline_item=title)
    book.write(target)
    print(f"{target.relative_to(HTML.parents[1])}: {len(book.pages)} pages")


if __name__ == "__main__":
    main()
