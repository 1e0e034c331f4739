"""Small colour tables in every format, each with what it must give."""

from typing import NamedTuple


class Case(NamedTuple):
    text: str
    kind: str
    domain: tuple
    colors: dict
    """The colour that some data values must get."""
    note: str = ""


THREE = {0: "#000101", 0.5: "#3366cc", 1: "#ffcc00"}
PLACED = {0: "#000101", 2: "#3366cc", 6: "#999966", 10: "#ffcc00"}
CLASSES = {0.5: "#000101", 3: "#3366cc", 9: "#ffcc00"}


def three(text, note=""):
    return Case(text, "qualitative", (0, 1), THREE, note)


def placed(text, note=""):
    return Case(text, "sequential", (0, 10), PLACED, note)


TABLES = {
    "levels that start dark": three("0 1 1\n51 102 204\n255 204 0\n"),
    "fractions": three("# mine\n0 3.92e-3 0.00392\n0.2 0.4 0.8 # blue\n1.0 0.8 0.0"),
    "hex rows": three("#000101\n# a comment\n#3366CC\n#fc0\n"),
    "quoted hex": three('"#000101", "#3366cc",\n"#ffcc00"\n'),
    "bare hex": three("000101\n3366cc\nffcc00\n"),
    "named hex": three("name,colour\nnight,#000101\nsky blue,#3366cc\nsun,#ffcc00\n"),
    "odd names": three('name,hex\n"ni\tght",#000101\n"C#; sky",#3366cc\nsun,#ffcc00\n'),
    "named levels": three("night\t0\t1\t1\nsky\t51\t102\t204\nsun\t255\t204\t0\n"),
    "a spreadsheet's": three("My colours;;\n;;\nR;G;B\n0;0,00392;0,00392\n;;\n0,2;0,4;0,8\n1;0,8;0\n"),
    "columns out of order": three("blue,green,red\n1,1,0\n204,102,51\n0,204,255\n"),
    "from pandas": three(",r,g,b\n0,0,1,1\n1,51,102,204\n2,255,204,0\n"),
    "ImageJ": three("Index\tRed\tGreen\tBlue\n0\t0\t1\t1\n1\t51\t102\t204\n2\t255\t204\t0\n"),
    "opacity": three("r g b a\n0 1 1 0\n51 102 204 255\n255 204 0 255\n", "opacity"),
    "GIMP": three("GIMP Palette\nName: Mine 2\nColumns: 3\n#\n  0   1   1\tNight 1\n51 102 204 2 #x\n255 204 0\n"),
    "NCL": three("ncolors = 3\n# r g b\n-1 0 0 /* skipped */\n0 1 1 ; night\n51 102 204 # 2\n255 204 0\n"),
    "a script": three("inks = [\n  '#000101',\n  '#3366cc',\n  '#ffcc00',\n]\n"),
    "ParaView categories": three('{"IndexedColors": [0, 0.00392, 0.00392, 0.2, 0.4, 0.8, 1, 0.8, 0]}'),
    "positions": placed("scalar,RGB_r,RGB_g,RGB_b\n0,0,0.00392,0.00392\n2,0.2,0.4,0.8\n10,1,0.8,0\n"),
    "values and hex": placed("0 #000101\n2 #3366cc\n10 #ffcc00\n"),
    "gdaldem, falling": placed("10 255 204 0\n2 51 102 204\n0 0 1 1\n-32768 0 1 1\n", "only repeats"),
    "gdaldem, ragged": placed("nv 0 0 0 0\n0 0 1 1 0\n10:255:204:0\n2,51,102,204", "opacity"),
    "gdaldem, percentages": placed("0% 0 1 1\n2% 51 102 204\n10% 255 204 0\n", "percentages"),
    "QGIS": placed("# QGIS\nINTERPOLATION:INTERPOLATED\n0,0,1,1,255,a\n2,51,102,204,255,2\n10,255,204,0,255,b, c\n"),
    "GMT": placed("0 0/1/1 2 #3366cc L ; low\n2 51/102/204 10 48-1-1\nB black\nN 128\n"),
    "GMT, in columns": placed("0 0 1 1 2 51 102 204\n2 51 102 204 10 255 204 0\n"),
    "GMT, with a range": placed("# RANGE = 0/10\n0 0/1/1 0.2 51/102/204\n0.2 51/102/204 1 255/204/0\n"),
    "ParaView": placed(
        '[{"ColorSpace": "RGB", "Name": "x", "Points": [0, 0, 0.5, 0, 10, 1, 0.5, 0],\n'
        '"RGBPoints": [0, 0, 0.00392, 0.00392, 2, 0.2, 0.4, 0.8, 10, 1, 0.8, 0]}]',
        "opacity",
    ),
    "ParaView XML": placed(
        '<ColorMaps><ColorMap name="x" space="RGB">\n<Point x="0" o="1" r="0" g="0.00392" b="0.00392"/>\n'
        '<Point x="2" o="1" r="0.2" g="0.4" b="0.8"/>\n<Point x="10" o="1" r="1" g="0.8" b="0"/></ColorMap></ColorMaps>'
    ),
    "QGIS classes": Case(
        "INTERPOLATION:DISCRETE\n1,0,1,1,255,a\n5,51,102,204,255,b\ninf,255,204,0,255,c\n",
        "sequential",
        (-3, 9),
        CLASSES,
        "no end",
    ),
    "gdaldem classes": Case(
        "0 0 1 1\n1 0 1 1\n1.001 51 102 204\n5 51 102 204\n5.001 255 204 0\n10 255 204 0\n",
        "sequential",
        (0, 10),
        CLASSES,
    ),
    "GMT categories": Case(
        "1 0/1/1\n2 green\n7 gray50\n", "qualitative", (1, 7), {1: "#000101", 2: "#00ff00", 7: "#7f7f7f"}
    ),
    "GMT, mixed in HSV": Case("# COLOR_MODEL = +hsv\n0 magenta 1 red\n", "sequential", (0, 1), {0.5: "#00ff80"}),
    "GMT, with a jump at its hinge": Case(
        "# HARD_HINGE\n# RANGE = -600/300\n-1 black 0 blue\n0 green 1 white\n",
        "sequential",
        (-600, 300),
        {-300: "#000080", -0.01: "#0000ff", 0: "#00ff00", 150: "#80ff80"},
    ),
    "our JSON": Case(
        '{"name": "a", "kind": "diverging", "discrete": true, "domain": [0, 10], "breaks": [0, 1, 5, 10],\n'
        '"colors": ["#000101", "#3366cc", "#ffcc00"]}',
        "diverging",
        (0, 10),
        CLASSES,
    ),
}
