@import gg.jte.Content
@param String title
@param String style
@param String script
@param Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${script.isEmpty() ? "'none'" : "'unsafe-inline'"}">
<title>${title}</title>
<style>
$unsafe{style}</style>
</head>
<body>
${content}
@if(!script.isEmpty())
<script>
$unsafe{script}</script>
@endif
</body>
</html>
