// The calculation sheet: a frame, a boxed header on every page, and a ruled margin for references.

#import "inline.typ": *
#import "blocks.typ": blocks, margin-of

#let main = json(bytes(sys.inputs.sheet))
#let upright = (left: 18mm, top: 10mm, width: 184mm, height: 276mm, paper: (210mm, 297mm))
#let landscape = (left: 10mm, top: 15mm, width: 277mm, height: 184mm, paper: (297mm, 210mm))
#let padding = 7pt
#let rule = 0.6pt + ink
// The rule of the margin lines up with the last column of the header.
#let last-column = 42mm
#let margin-for(ruled) = margin-of(if ruled { last-column } else { 0pt })
#let room-for(ruled, frame: upright) = frame.width - 2 * padding - margin-for(ruled).width

#set document(title: main.title, date: none, keywords: (sys.inputs.at("plotter", default: ""),).filter(it => it != ""))
#set text(font: "Libertinus Serif", size: 9.2pt, fill: ink, lang: "en", hyphenate: false, overhang: false)
#set text(top-edge: 0.76em, bottom-edge: -0.2em, ligatures: false)
#set par(leading: 2pt, spacing: 4pt, linebreaks: "simple")
#set block(spacing: 3pt)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), weight: 450)
// A heading only makes a bookmark. Sections and steps print their own titles.
#show heading: none

#pdf.attach(
  "record.json", bytes(sys.inputs.record),
  mime-type: "application/json", description: "The record, for fireclause verify",
)

#let header(fields, frame, number) = {
  let columns = (28mm, 42mm + (frame.width - upright.width), 35mm, 37mm, last-column)
  let field(name, x, span: 1, value: none) = grid.cell(colspan: span, {
    let width = columns.slice(x, x + span).sum() - 8pt
    text(size: 6.8pt, fill: grey, name) + h(3pt) + " "
    let written = fields.at(name, default: "")
    if value != none { value } else if written == "" { hide[0] } else { context words(written, width) }
  })
  grid(
    columns: columns, stroke: 0.4pt + ink, inset: (x: 4pt, y: 2.8pt),
    grid.cell(rowspan: 2, align: center + horizon, text(size: 10pt, weight: "bold")[CALCULATION \ SHEET]),
    field("Job", 1), field("Project", 2, span: 2), field("Sheet", 4, value: number),
    field("Subject", 1, span: 3), field("Revision", 4),
    field("Client", 0, span: 2), field("Made by", 2), field("Checked by", 3), field("Date", 4),
  )
}

// From the first section that cites anything to the last. Those before and after have the whole width.
#let margin-rule(prefix, frame, header-height) = {
  let (start, end) = ("start", "end").map(which => query(label(prefix + "margin:" + which)).map(it => it.location().position()))
  let page = here().page()
  if start == () or page < start.first().page or end.any(at => page > at.page) { return }
  // A mark at the head of a sheet counts as the foot of the header.
  let level(at) = if at.y - frame.top < header-height + 2 * padding { header-height } else { at.y - frame.top }
  let from = if page == start.first().page { level(start.first()) } else { header-height }
  let to = if end.any(at => page == at.page) { level(end.first()) } else { frame.height }
  if to > from {
    place(dx: frame.width - last-column, dy: from, line(end: (0pt, to - from), stroke: 0.4pt + ink))
  }
}

#let stationery(sheet, frame, header-height) = place(top + left, dx: frame.left, dy: frame.top, {
  let number = context [#here().page() of #counter(page).final().first()]
  place(header(sheet.header, frame, number))
  place(rect(width: frame.width, height: frame.height, stroke: rule))
  context margin-rule(sheet.prefix, frame, header-height)
  place(dy: frame.height + 4pt, block(width: frame.width, text(size: 7.2pt, fill: grey, {
    sheet.colophon + h(1fr) + [The record is attached to this file as record.json]
  })))
})

#let section-title(room, body) = block(
  width: room, above: 7pt, below: 2pt, sticky: true, inset: (bottom: 2pt), stroke: (bottom: 0.5pt + ink),
  text(size: 10.2pt, weight: "bold", body),
)

#let section(item, prefix, anchor: "", frame: upright) = {
  let room = room-for(item.ruled, frame: frame)
  let marks = anchored(anchor) + if item.turns { anchored(prefix + if item.ruled { "margin:start" } else { "margin:end" }) }
  if item.title == "" { block(sticky: true, spacing: 0pt, marks) } else {
    section-title(room, {
      place(heading((item.number + " " + item.title).trim()) + marks)
      if item.number != "" { box(width: number-width, item.number) }
      item.title
    })
  }
  blocks(item.blocks, room, margin-for(item.ruled))
}

#let section-anchor(prefix, at) = prefix + "section:" + str(at)

// In three columns, read downwards.
#let contents(sections, prefix, room) = {
  let entries = sections.enumerate().map(((at, item)) => linked(section-anchor(prefix, at), grid(
    columns: (11pt, 1fr, auto), align: (top, top, bottom),
    item.number,
    item.title + box(width: 1fr, inset: (x: 2pt), text(fill: grey, repeat(gap: 1.5pt)[.])),
    context str(locate(label(section-anchor(prefix, at))).page()),
  )))
  let parts = entries.chunks(calc.ceil(entries.len() / 3)).map(part => stack(spacing: 2.2pt, ..part))
  block(breakable: false, above: 7pt, {
    section-title(room)[Contents #h(1fr) #text(size: 8.4pt, weight: "regular", style: "italic", fill: grey)[sheet]]
    block(width: room, text(size: 8.4pt, grid(columns: (1fr,) * 3, column-gutter: 12pt, ..parts)))
  })
}

// The arguments of `page` for the sheets of one document.
#let paper(sheet, frame) = {
  let header-height = measure(header(sheet.header, frame)[0]).height
  let (width, height) = frame.paper
  (
    paper: "a4",
    flipped: width > height,
    background: stationery((header: sheet.header, prefix: sheet.prefix, colophon: sheet.colophon), frame, header-height),
    margin: (
      left: frame.left + padding,
      right: width - frame.left - frame.width + padding,
      top: frame.top + header-height + padding,
      bottom: height - frame.top - frame.height + padding,
    ),
  )
}

#let report(sheet) = context {
  set page(..paper(sheet, upright))
  let (room, margin, prefix) = (room-for(false), margin-for(false), sheet.prefix)
  let is-appendix = "anchor" in sheet
  block(width: room, above: 0pt, {
    if is-appendix { place(heading(level: 1, sheet.label) + anchored(sheet.anchor)) }
    text(size: 13pt, weight: "bold", context words(sheet.title, room))
  })
  set heading(offset: int(is-appendix))
  blocks(sheet.opening, room, margin)
  if sys.inputs.warning != "" and not is-appendix { block(width: room, toned("caution", sys.inputs.warning)) }
  for item in sheet.summary { section(item, prefix) }
  if sheet.contents {
    contents(sheet.body, prefix, room-for(sheet.summary.any(item => item.ruled)))
    // A summary that has run over is followed at once, so that no sheet is left nearly empty.
    let first = () => if is-appendix { locate(label(sheet.anchor)).page() } else { 1 }
    context if here().page() == first() { colbreak(weak: true) }
  }
  for (at, item) in sheet.body.enumerate() {
    let anchor = section-anchor(prefix, at)
    if item.wide { page(..paper(sheet, landscape), section(item, prefix, anchor: anchor, frame: landscape)) } else {
      section(item, prefix, anchor: anchor)
    }
  }
}

#report(main)
#for appendix in main.appendices {
  pagebreak(weak: true)
  report(appendix)
}
