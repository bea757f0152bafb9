@import java.util.List
@import satlab.formats.Text
@param String title
@param List<String> sheets
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${Text.printable(title)}</title>
<style>
@page { margin: 12mm; }
body { font: 15px/1.35 system-ui, sans-serif; max-width: 62em; margin: 1em auto; padding: 0 1em; color: #111; background: #fff; overflow-wrap: anywhere; }
h1 { font-size: 1.3em; margin: 0; }
h2 { font-size: 1.05em; margin: .7em 0 .15em; }
small { font-weight: normal; color: #555; }
p, ol { margin: .15em 0; }
ol { padding-left: 1.7em; }
code, table { font-family: ui-monospace, Consolas, "DejaVu Sans Mono", monospace; font-size: .9em; }
code { background: #f1f1f1; }
table { width: 100%; border-collapse: collapse; border-left: 2px solid #999; font-size: .82em; line-height: 1.2; }
td { padding: 0; white-space: pre-wrap; vertical-align: top; }
td:first-child { width: 6ch; padding-right: 1ch; text-align: right; white-space: pre; color: #555; }
.REMOVED { background: #fde7e7; }
.ADDED { background: #e1f5e1; font-weight: bold; }
section, footer > ol > li { break-inside: avoid; }
/* The student sees the questions, so no answer may share a page with one. */
footer, article + article { break-before: page; }
footer > ol > li { margin-bottom: .3em; }
@media screen {
  footer { margin-top: 100vh; border-top: 2px dashed #555; }
  article + article { margin-top: 3em; }
}
@media print { body { font-size: 9pt; max-width: none; margin: 0; padding: 0; } }
</style>
</head>
<body>
@for(String sheet : sheets)
$unsafe{sheet}
@endfor
</body>
</html>
