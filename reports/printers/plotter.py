"""Names the software that draws a report's plots, since another version draws them a little differently."""

from ..document import Document, Isotherms, Plot, all_blocks


def plotter_of(document: Document) -> str:
    """Empty for a report without plots."""
    documents = [document, *(appendix.document for appendix in document.appendices)]
    blocks = [block for part in documents for section in part.summary + part.body for block in section.blocks]
    if not any(isinstance(block, Plot | Isotherms) for block in all_blocks(blocks)):
        return ""
    import matplotlib
    from matplotlib import ft2font

    return f"matplotlib {matplotlib.__version__} with FreeType {ft2font.__freetype_version__}"
