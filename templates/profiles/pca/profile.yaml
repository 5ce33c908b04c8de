page: { width: 210, height: 297 }
margins: { top: 22, right: 18, bottom: 22, left: 25 }
type: { size: 10.5, tableSize: 9.5, denseTableSize: 8.5, lineSpacing: 1.12, indent: 0 }
styles: [compact.css, ruled.css, pca/style.css]
pageMarks: full
approval: table
researchReport: false
sectionsOnNewPages: false
expandedRounding: nearest
