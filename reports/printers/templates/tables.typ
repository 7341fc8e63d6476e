// Tables. Columns are measured, and a table too wide for the sheet continues below in further bands.

#import "inline.typ": *

#let gutter = 6pt
#let total(widths) = widths.sum(default: 0pt)

// For each column: the width it needs, and the width at which nothing in it wraps.
#let demands(item, count, room) = range(count).map(at => {
  let cells = (item.header.at(at, default: ()), ..item.rows.map(row => row.cells.at(at))).dedup()
  let most = widest(cells.map(cell => spans(cell, none))) + gutter + 0.5pt
  let least = least-width(cells.flatten()) + gutter + 0.5pt
  // Running text is not squeezed to a word a line, and no one word takes the whole table.
  let comfortable = calc.min(most / 3, room * if at == 0 { 0.22 } else { 0.1 })
  (least: calc.min(calc.max(least, comfortable), room * 0.28), most: calc.min(most, room))
})

// The columns of each band. Those that name the row stand in every band.
#let bands(wants, naming, room) = {
  let fits(columns) = total(columns.map(at => wants.at(at).least)) <= room
  let all = range(wants.len())
  if fits(all) { return (all,) }
  let (names, rest) = (all.slice(0, naming), all.slice(naming))
  for count in range(2, rest.len() + 1) {
    let split = rest.chunks(calc.ceil(rest.len() / count)).map(chunk => names + chunk)
    if split.all(fits) { return split }
  }
  rest.map(at => names + (at,))
}

// Spare width goes first to the columns that need little of it, so that values stay on one line.
#let share(wants, room, style) = {
  let widths = wants.map(want => want.least)
  let lacks(at) = calc.max(0pt, wants.at(at).most - wants.at(at).least)
  let spare = room - total(widths)
  let wrapping = ()
  for (served, at) in range(wants.len()).sorted(key: lacks).enumerate() {
    if lacks(at) <= spare / (wants.len() - served) {
      widths.at(at) += lacks(at)
      spare -= lacks(at)
    } else { wrapping.push(at) }
  }
  for at in wrapping { widths.at(at) += spare * (lacks(at) / total(wrapping.map(lacks))) }
  if wrapping != () or style == "numbers" { return widths }
  if style == "pairs" { return (..widths.slice(0, -1), widths.last() + spare) }
  widths.map(width => width + spare / widths.len())
}

// Tables of values share their columns, where their contents allow it.
#let shared-columns(wants, room) = {
  let widths = (0.435, 0.125, 0.16, 0.28).map(part => part * room)
  if wants.len() == 4 and wants.zip(widths).all(((want, width)) => want.least <= width) { widths }
}

// Number, title, symbol and value. The title gives way to the others, but only so far.
#let step-columns(wants, room) = {
  let number = calc.max(number-width, wants.first().most - gutter + 2pt)
  let rest = wants.slice(1)
  if total(rest.map(want => want.least)) > room - number { return }
  if rest.len() > 3 { return (number, ..share(rest, room - number, "values")) }
  let (symbol, value) = (calc.max(70pt, wants.at(2).least), calc.max(78pt, wants.at(3).least))
  let title = room - number - symbol - value
  if title >= wants.at(1).least { (number, title, symbol, value) }
}

// A cell makes room for a fraction only if it is measured by its outline.
#let outlined(cell, body) = {
  let has-fraction(run) = run.any(item => item.kind == "fraction" or has-fraction(item.at("inside", default: ())))
  if not cell.any(span => "layouts" in span and span.layouts.first().any(has-fraction)) { return body }
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  body
}

#let band(item, columns, widths, margin, first, details) = {
  let ruled = item.style == "numbers"
  let cites = item.cites and margin.width > 0pt
  let gap(at) = if item.numbered and at == 0 { 0pt } else { gutter }
  let cells(row) = columns.zip(widths).map(((at, width)) => outlined(row.at(at), spans(row.at(at), width - gap(at))))
  let tight = if item.style == "values" { 1.25pt } else { 1.5pt }
  let cited(row) = if cites { (table.cell(stroke: none, inset: (x: 0pt, top: tight + 0.5pt, bottom: 0pt), (margin.note)(row.last())),) } else { () }
  let head = if item.header != () {
    let titles = cells(item.header).map(title => if ruled { table.cell(fill: shade, title) } else {
      text(fill: grey, style: "italic", title)
    })
    (table.header(..titles, ..if cites { (table.cell(stroke: none)[],) }),)
  }
  table(
    columns: widths + if cites { (margin.width,) } else { () },
    align: if ruled { right + horizon } else { left + top },
    inset: if ruled { (x: gutter / 2, y: 1.6pt) } else { (x, y) => (left: 0pt, right: gap(x), y: tight) },
    stroke: (x, y) => if ruled { hairline } else if y > 0 { (top: hairline) },
    ..head,
    ..for row in item.rows {
      let own = cells(row.cells)
      if first { own.first() = anchored(row.anchor) + own.first() }
      own.map(cell => table.cell(breakable: row.long, cell)) + cited(row.cells)
      if first and row.details != () {
        let span = columns.len() + int(cites)
        let indent = if item.numbered { widths.first() } else { 9pt }
        let inset = (left: indent, right: 0pt, top: 0pt, bottom: 2.5pt)
        let body = details(row.details, total(widths) - indent, cites)
        (table.cell(colspan: span, stroke: (top: none), inset: inset, align: left, body),)
      }
    },
  )
}

// `details` prints the blocks under a row, given their room and whether the table reaches into the margin.
#let tabulate(item, room, margin, details) = {
  let count = item.columns - int(item.cites and margin.width > 0pt)
  let wants = demands(item, count, room)
  let shared = if item.numbered and count > 3 { step-columns(wants, room) } else if item.style == "values" {
    shared-columns(wants, room)
  }
  let split = if shared == none { bands(wants, item.naming_columns, room) } else { (range(count),) }
  for (at, columns) in split.enumerate() {
    let caption = if at == 0 { item.caption } else { "continued" }
    if caption != "" {
      let above = if at == 0 { 4pt } else { 8pt }
      block(width: room, sticky: true, above: above, below: 2pt, toned("quiet", words(caption, room)))
    }
    let widths = if shared == none { share(columns.map(at => wants.at(at)), room, item.style) } else { shared }
    let body = band(item, columns, widths, margin, at == 0, details)
    let small = item.rows.len() <= 3 and not item.long
    block(breakable: not small, body)
  }
}
