# The layout of GOST 7.32-2017.
page: { width: 210, height: 297 }
margins: { top: 20, right: 15, bottom: 20, left: 30 }
type: { size: 12, tableSize: 10, denseTableSize: 9, lineSpacing: 1.5, indent: 12.5 }
styles: [ruled.css, gost/style.css]
pageMarks: number
approval: stamps
researchReport: true
sectionsOnNewPages: true
expandedRounding: up
