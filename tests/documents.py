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
    return html.unescape(re.sub("<[^>]+>", "", markup))


def without_references(path):
    return re.sub(r"(?s)Références\s+(Brownie|Carpenter|Francis).*?(Annexe|$)", "", text_of(path))


def english_in(path):
    words = r"\b(?:the|and|of|with|year|Table \w?\.?\d|spawners|MSY|LRP)\b"
    return re.findall(words, without_references(path))
