"""Read finished documents back."""

import html
import re
import zipfile

import pypdf

AWKWARD = '=<script>"x"</script> $a_b$ #c *d* {{e}} %{f} @g \\h [i](j) ~k~ `l` & // m'


def squeezed(text):
    return re.sub(r"\s+", "", text)


def text_of(path):
    if path.suffix == ".pdf":
        return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".docx":
        markup = zipfile.ZipFile(path).read("word/document.xml").decode()
        markup = re.sub("<w:instrText.*?</w:instrText>", "", markup).replace("</w:p>", "\n")
    else:
        markup = re.sub("(?s)<(style|annotation).*?</\\1>", "", path.read_text("utf-8"))
        markup = markup.partition('<div class="sources">')[0]  # settings, as they are typed
        markup = re.sub('(?s)<(span|details) class="credit">.*?</\\1>', "", markup)
    return html.unescape(re.sub("<[^>]+>", "", markup))


def without_references(path):
    """Nor the last appendix, which has versions and the user's names for files and analyses."""
    text = re.sub(r"(?s)Reproductibilité\s+La commande.*", "", text_of(path))
    return re.sub(r"(?s)Références\s+(Brownie|Carpenter|Francis).*?(Annexe|$)", "", text)


def english_in(path):
    words = r"\b(?:the|and|of|with|year|Table \w?\.?\d|spawners|MSY|LRP)\b"
    return re.findall(words, without_references(path))


def is_accessible(pdf):
    """Typst declares PDF/UA-1 only for a file that has passed its check."""
    return b"<pdfuaid:part>1<" in pdf.read_bytes()


def tags_of(pdf, kind):
    """The alt text of each element of this kind."""
    found, waiting = [], [pypdf.PdfReader(pdf).root_object["/StructTreeRoot"]]
    while waiting:
        item = waiting.pop().get_object()
        if isinstance(item, list):
            waiting += item
        elif isinstance(item, dict):
            found += [item.get("/Alt")] * (item.get("/S") == kind)
            waiting += [item.raw_get("/K")] if "/K" in item else []
    return found


def record_of(page, anchor):
    """The text of one fit's record in an HTML document."""
    markup = page.partition(f'<dl id="{anchor}">')[2].partition("</dl>")[0]
    return html.unescape(re.sub("<[^>]+>", "", markup))
