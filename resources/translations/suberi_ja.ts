<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>Suberi</name>
    <message>
      <location filename="../../engine/back_analysis/trial_surfaces.py" />
      <source>No c and φ make this slip the critical one among its neighbours. It may follow a weak layer: check its shape and the water, or assume one of the two.</source>
      <translation>このすべり面を近傍の中で臨界すべり面とする c と φ はありません。弱層に沿っている可能性があります。形状と地下水位を確認するか、どちらか一方を仮定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/delimited.py" />
      <source>rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/delimited.py" />
      <source>cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/delimited.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the row is damaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>There is no file {file}. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} cannot be opened ({reason}). Close it in other programs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} is empty. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} is not a text file, or it is damaged. Save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>“{encoding}” is not an encoding. Use one such as UTF-8, CP932 or CP1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file}, row {row}: the text is not valid {encoding}. Save the file as UTF-8, or name its true encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file}, row {row}: the encoding is not certain. As {encoding} it reads “{text}”. If that is wrong, name the encoding or save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/headers.py" />
      <source>{file}, row {row}: no column is headed {names}. Rename one of: {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/limits.py" />
      <source>{file} has more than {limit:,} {things}. Split it into smaller parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/limits.py" />
      <source>{file} is larger than the limit of {limit} MB. Split it, or cut it down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/numerals.py" />
      <source>“{value}” is not a number. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>levels of nesting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>{file}, row {row}: the file uses XML entities, which are not expanded for safety. Write their text in place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>{file}, row {row}: the XML is cut short or damaged ({reason}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>{file}, row {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>A depth from the ground (GL) is not expected in this column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>The value is missing. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>This is an elevation, and the ground elevation is not known. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>Only some times have a time zone. Write them all alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>The number is too large. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>{file}: the unit “{unit}” of the column “{column}” is not known here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>Use one of: {units}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>It is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>In “{value}”, the mark may set off decimals or thousands. Write the number without a thousands mark, or with one more decimal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>{place}: negative values are read as below the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/table.py" />
      <source>Most depths are negative, which means above the ground. Write depths as positive numbers, or like GL-5.2 and GL+0.3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>Only {file} is read, though these sheets have such columns too: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>{file} is an old Excel workbook, or has a password. Save it as xlsx or CSV, without a password.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>{file} has no sheet “{sheet}”. Its sheets are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>{file} has no rows of data under its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>{file}, row {row}: {count} columns are headed “{name}”. Keep one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>{file}, row {row}: this row of totals is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/tables.py" />
      <source>The row has {count} values under {width} headings. Check for a decimal comma or a separator too many or too few.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/times.py" />
      <source>“{value}” is not a date or time. Write it like 2024-01-31 13:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/times.py" />
      <source>“{value}” is not a time of day. Write it like 13:00.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/times.py" />
      <source>“{value}” may have the day or the month first. Write the year first, like 2024-01-31.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/workbook.py" />
      <source>{file} is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/formats/workbook.py" />
      <source>=formula without a saved value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Morgenstern-Price</source>
      <translation>Morgenstern-Price 法</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Fellenius</source>
      <translation>簡便法（Fellenius 法）</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Modified Fellenius</source>
      <translation>修正 Fellenius 法</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Bishop</source>
      <translation>Bishop 法</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Janbu simplified</source>
      <translation>簡易 Janbu 法</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Janbu corrected</source>
      <translation>簡易 Janbu 法（補正あり）</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Spencer</source>
      <translation>Spencer 法</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Constant</source>
      <translation>一定</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Half-sine</source>
      <translation>半正弦</translation>
    </message>
    <message>
      <location filename="../../engine/methods/choices.py" />
      <source>Trapezoid</source>
      <translation>台形</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>The slip has no strength. Type c and φ, or fill the fields c and phi of the slip or of every stratum that it crosses.</source>
      <translation>すべり面の強度がありません。c と φ を入力するか、すべり面またはそれが通るすべての地層のフィールド c と phi に値を入れてください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>Nothing drives the mass along this slip, so it has no factor of safety. Check the shape of the slip.</source>
      <translation>このすべり面には滑動力が働かないため、安全率は求まりません。すべり面の形状を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>The slip has no resistance: its strength is zero, or pore pressure lifts the mass. Check c, φ, the unit weight and the water.</source>
      <translation>すべり面に抵抗力がありません。強度が 0 か、間隙水圧で土塊が浮き上がっています。c、φ、単位体積重量、地下水位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>The method finds no equilibrium on this slip. Flatten a steep toe, or try another method.</source>
      <translation>この解析法ではつり合いが得られません。末端部を緩くするか、別の解析法を試してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>No side forces that soil could carry balance both forces and moments on this slip. Add a tension crack, smooth sharp bends, or try another side function or method.</source>
      <translation>このすべり面では、力とモーメントをともにつり合わせる物理的に妥当なスライス間力がありません。引張亀裂を設ける、急な折れを滑らかにする、または別の関数や解析法を試してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solution.py" />
      <source>Bishop's method needs a circle, and the vertices of this slip (five or more) do not lie on one. Draw a circle, or use Morgenstern-Price, Spencer or Janbu.</source>
      <translation>Bishop 法には円弧が必要ですが、このすべり面の頂点（5 点以上）は一つの円上にありません。円弧を描くか、Morgenstern-Price 法、Spencer 法、Janbu 法を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The effective normal force is negative on {count} of the slice bases, and is counted as it is. A tension crack removes this at the crown.</source>
      <translation>{count} 個のスライス底面で有効垂直力が負です（そのまま計上しています）。頭部のものは引張亀裂を設けると解消します。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>mα falls to {value:.2f} at the toe, so F may be too high. Flatten the toe, or compare with Fellenius.</source>
      <translation>末端部で mα が {value:.2f} まで下がるため、F が過大なおそれがあります。末端部を緩くするか、簡便法と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>F does not depend on the side forces here; λ is not defined.</source>
      <translation>この場合 F はスライス間力によらないため、λ は定まりません。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The slices are in tension, up to {force:.1f} kN/m. Consider a tension crack.</source>
      <translation>スライス間に最大 {force:.1f} kN/m の引張力が生じています。引張亀裂を検討してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The thrust line leaves the mass. Compare with another side function.</source>
      <translation>推力線が土塊の外に出ています。別のスライス間力関数と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>λ is negative: side forces tilt uphill. Compare with another method.</source>
      <translation>λ が負で、スライス間力が山側に傾いています。別の解析法と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/batch.py" />
      <source>Status</source>
      <translation>ステータス</translation>
    </message>
    <message>
      <location filename="../../engine/report/batch.py" />
      <source>Count</source>
      <translation>件数</translation>
    </message>
    <message>
      <location filename="../../engine/report/batch.py" />
      <source>Message</source>
      <translation>メッセージ</translation>
    </message>
    <message>
      <location filename="../../engine/report/batch.py" />
      <source>For example</source>
      <translation>例</translation>
    </message>
    <message>
      <location filename="../../engine/report/batch.py" />
      <source>Warnings and errors</source>
      <translation>警告とエラー</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>The section at true scale, with its slices.</source>
      <translation>断面図（縦横同縮尺）とスライス分割</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Forces between the slices.</source>
      <translation>スライス間力の分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Inputs</source>
      <translation>計算条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Slices</source>
      <translation>スライス</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Warnings</source>
      <translation>警告</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Seismic coefficient kh</source>
      <translation>水平震度 kh</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Unit weight of water (kN/m³)</source>
      <translation>水の単位体積重量 (kN/m³)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Pore pressure</source>
      <translation>間隙水圧</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Water table</source>
      <translation>地下水位</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Tension crack depth (m)</source>
      <translation>引張亀裂の深さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Share of the crack under water</source>
      <translation>亀裂内の水深の割合</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Circle: chainage of the centre (m)</source>
      <translation>円弧中心の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Circle: elevation of the centre (m)</source>
      <translation>円弧中心の標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Circle: radius R (m)</source>
      <translation>円弧の半径 R (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Conditions</source>
      <translation>条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Strata</source>
      <translation>地層</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>From (m)</source>
      <translation>始点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>To (m)</source>
      <translation>終点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Loads</source>
      <translation>上載荷重</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Chainage (m)</source>
      <translation>追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Offset (m)</source>
      <translation>測線からの離れ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Collar elevation (m)</source>
      <translation>孔口標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Water elevation (m)</source>
      <translation>水位標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Slip elevation (m)</source>
      <translation>すべり面標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Boreholes</source>
      <translation>ボーリング孔</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Factor of safety F</source>
      <translation>安全率 F</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Cohesion c (kPa)</source>
      <translation>粘着力 c (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Friction angle φ (°)</source>
      <translation>内部摩擦角 φ (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>By stratum</source>
      <translation>地層ごと</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Resisting force ΣS (kN/m)</source>
      <translation>抵抗力 ΣS (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Driving force ΣT (kN/m)</source>
      <translation>滑動力 ΣT (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Yield coefficient ky</source>
      <translation>降伏震度 ky</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Planned factor of safety Fp</source>
      <translation>計画安全率 Fp</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Required restraint Pr (kN/m)</source>
      <translation>必要抑止力 Pr (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Result</source>
      <translation>計算結果</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Ground elevation (m)</source>
      <translation>地表面標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Side</source>
      <translation>分割線</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Thrust line (m)</source>
      <translation>推力線標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Coordinates; side n is on the toe side of slice n</source>
      <translation>座標表（分割線 n はスライス n の末端側）</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Slice table; forces in kN/m</source>
      <translation>スライス計算表（力の単位は kN/m）</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>F of the trial surface</source>
      <translation>試行すべり面の安全率 F</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/distribution.py" />
      <source>{label}; the last bar holds all above it</source>
      <translation>{label}（右端の階級はそれ以上を含む）</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Elevation (m)</source>
      <translation>標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Slip surface</source>
      <translation>すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Thrust line</source>
      <translation>推力線</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Normal force E</source>
      <translation>水平力 E</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Shear force X</source>
      <translation>せん断力 X</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Side force (kN/m)</source>
      <translation>スライス間力 (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Stratum</source>
      <translation>地層</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Method and conventions</source>
      <translation>計算式と記号</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Units are m, kN, kPa and degrees; forces are for a width of one metre. Chainage is true distance on the ground.</source>
      <translation>単位は m、kN、kPa、度で、力は奥行き 1 m 当たりです。追加距離は地上の実距離（水平）です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Slices are numbered from the crown. b is a slice's width, l the length of its base, and α the dip of the base, positive towards the toe.</source>
      <translation>スライス番号は頭部から付けます。b はスライス幅、l は底面長、α は底面の傾斜角で、末端側へ下る向きを正とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>W is the weight of soil, from exact areas. V = W + Q, where Q is any strip load and standing water. H is kh W plus the thrust of free water, positive towards the toe.</source>
      <translation>W は厳密な面積から求めた土の重量です。V = W + Q で、Q は上載荷重と湛水の重量です。H は kh W と自由水の水圧の和で、末端向きを正とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>u is the mean pore pressure on the base. Where the toe is under water, the still-water pressure of that pool is taken out of u and counted in Q as buoyancy.</source>
      <translation>u は底面の平均間隙水圧です。末端が水没する場合、その水面の静水圧を u から除き、浮力として Q に計上します（基準水面法）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>N is the normal force on the base, U the force of the pore water, S the resisting force and T the driving force. A negative N − U is not set to zero.</source>
      <translation>N は底面の垂直力、U は間隙水圧の合力、S は抵抗力、T は滑動力です。N − U が負でも 0 とはしません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Pr is the restraint needed for the planned factor Fp, and is not below zero.</source>
      <translation>Pr は計画安全率 Fp に対する必要抑止力で、負の場合は 0 とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Forces and moments balance on every slice. E and X are the normal and shear forces on a slice's toe side, and ΔE and ΔX their increase across it. F and λ are the pair for which E and the moment both vanish at the toe.</source>
      <translation>各スライスで力とモーメントのつり合いを満たします。E と X はスライスの末端側の面に働く水平力とせん断力、ΔE と ΔX はスライス内でのその増分です。F と λ は、末端で E とモーメントがともに 0 となる組として求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Moments balance about the centre of the circle of radius R, with horizontal side forces. h is the height of H above the base.</source>
      <translation>スライス間力を水平とし、半径 R の円の中心まわりのモーメントをつり合わせます。h は底面から H の作用点までの高さです。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Horizontal forces balance, with no shear between slices. f0 is 1 in the simplified method, and Janbu's correction for the depth of the slip in the corrected one.</source>
      <translation>スライス間のせん断力を無視し、水平方向の力をつり合わせます。f0 は、補正なしでは 1、補正ありではすべり面の深さに応じた Janbu の補正係数です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Forces are summed along the bases, and side forces are left out.</source>
      <translation>スライス間力を無視し、底面に沿う力の総和から求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/html.py" />
      <source>en</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../engine/report/html.py" />
      <source>The first {shown:,} of {count:,} rows; the exported tables have them all.</source>
      <translation>全 {count:,} 行のうち先頭の {shown:,} 行です。出力した表にはすべての行があります。</translation>
    </message>
    <message>
      <location filename="../../engine/report/spreadsheets.py" />
      <source>{path}: name the tables' file .xlsx or .csv.</source>
      <translation>{path}: 表のファイルの拡張子は .xlsx または .csv にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/spreadsheets.py" />
      <source>Excel files need the Python package openpyxl. Install it, or use CSV.</source>
      <translation>Excel ファイルには Python パッケージ openpyxl が必要です。インストールするか、CSV を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The top of stratum {name} stops inside the mass and was continued level. Draw it across the slip.</source>
      <translation>地層 {name} の上面が土塊の途中で終わっているため、水平に延長しました。すべり面の全長にわたって描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The water line stops inside the mass and was continued level. Draw it across the slip.</source>
      <translation>地下水位線が土塊の途中で終わっているため、水平に延長しました。すべり面の全長にわたって描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The water line slopes above the ground, and loads it as standing water does. If no water stands there, draw the line at or below the ground.</source>
      <translation>地下水位線が地表面より上で傾いており、湛水として地表に載荷されます。湛水がなければ、地表面以下に描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>ru is not used, because the section has a water line.</source>
      <translation>この断面には地下水位線があるため、ru は使いません。</translation>
    </message>
    <message>
      <location filename="../../engine/section/profile.py" />
      <source>A vertex has no chainage or no elevation. Give every vertex both.</source>
      <translation>追加距離または標高のない頂点があります。すべての頂点に両方を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/profile.py" />
      <source>The line has no length. Draw it with two or more vertices.</source>
      <translation>線に長さがありません。2 点以上の頂点で描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/profile.py" />
      <source>The line turns back on itself at chainage {chainage:.2f} m. Vertical slices cannot hold an overhang: redraw that part vertical or flatter.</source>
      <translation>追加距離 {chainage:.2f} m で線が逆戻りしています。鉛直スライスではオーバーハングを扱えないため、その部分を鉛直以下の勾配に描き直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/quantities.py" />
      <source>{name} = {value:g} is not possible. Give a value between {lowest:g} and {highest}.</source>
      <translation>{name} = {value:g} はあり得ない値です。{lowest:g} から {highest} の範囲で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/quantities.py" />
      <source>{name} = {value:g} is outside the usual {low:g} to {high}: check its unit.</source>
      <translation>{name} = {value:g} は通常の範囲（{low:g}～{high}）から外れています。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip is vertical at its toe, so the mass cannot leave. Incline that part.</source>
      <translation>すべり面の末端が鉛直なため、土塊が抜け出せません。その部分に勾配を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The vertical part at the crown is taken as a crack with no strength.</source>
      <translation>頭部の鉛直部分は、強度のない亀裂として扱います。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip is nowhere as deep as the tension crack. Make the crack shallower.</source>
      <translation>すべり面が引張亀裂の深さに達していません。亀裂を浅くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip has a vertical step. Only its crown may be vertical: incline the step.</source>
      <translation>すべり面に鉛直な段差があります。鉛直にできるのは頭部だけです。段差に勾配を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip never enters the ground. Check its elevations (Z values), and that it belongs to this section.</source>
      <translation>すべり面が地中に入っていません。標高（Z 値）と、この断面のすべり面であるかを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip comes out of the ground near chainage {chainage:.1f} m and enters it again, so it cuts out separate masses. Deepen it there, or draw one slip for each.</source>
      <translation>すべり面が追加距離 {chainage:.1f} m 付近で地表に出て再び地中に入るため、土塊が分かれます。その部分を深くするか、土塊ごとにすべり面を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>A sliver of soil beyond where the slip comes out is left out.</source>
      <translation>すべり面が地表に出た先のわずかな土塊は除きました。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip runs along the ground in places, and has no strength there.</source>
      <translation>すべり面が一部で地表面に沿っており、その区間の強度は見込みません。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip ends {gap:.2f} m inside the ground at chainage {chainage:.1f} m. Draw it up to the ground.</source>
      <translation>すべり面の端が追加距離 {chainage:.1f} m で地表面から {gap:.2f} m の地中にあります。地表面まで描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip ended {gap:.2f} m inside the ground and was extended to it.</source>
      <translation>すべり面の端が地表面から {gap:.2f} m の地中にあったため、地表面まで延長しました。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip runs past the end of its section. Lengthen the section, or shorten the slip.</source>
      <translation>すべり面が断面の端を越えています。断面を延ばすか、すべり面を短くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/alignment.py" />
      <source>The line's coordinates do not fit its CRS. Set the layer's true CRS.</source>
      <translation>線の座標が CRS と合いません。レイヤに正しい CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/alignment.py" />
      <source>The section bends {bends:,} times and the line has {count:,} vertices, which is too many to match. Simplify one of them.</source>
      <translation>測線の折れ点が {bends:,} 個、線の頂点が {count:,} 個あり、多すぎて対応付けできません。どちらかを簡素化してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>The collar of {name} is {gap:+.1f} m from the section's ground. Check its elevation, or leave out the collar field to hang the depths from the ground.</source>
      <translation>{name} の孔口標高が断面の地表面と {gap:+.1f} m 違います。標高を確認するか、孔口標高フィールドを外して地表面からの深度としてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>No borehole near the line has a water level. Widen the offset, or enter levels.</source>
      <translation>測線の近くに水位のあるボーリング孔がありません。離れの上限を広げるか、水位を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>The water in {name} stands above the section's ground. The line is held at the ground, so artesian pressure is left out.</source>
      <translation>{name} の水位が断面の地表面より高くなっています。水位線は地表面で止めるため、被圧分は考慮されません。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>Beyond the outer boreholes the water table keeps their depth.</source>
      <translation>両端のボーリング孔より外側では、その孔の水位深度を保って延長しています。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>The crown and toe must be apart, and between chainage 0 and {length:.1f} m.</source>
      <translation>頭部と末端は互いに離し、追加距離 0～{length:.1f} m の範囲で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>{name} is not between the crown and the toe, and is left out.</source>
      <translation>{name} は頭部と末端の間にないため除きました。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>No borehole between the crown and the toe has a slip depth. Widen the offset, or enter depths.</source>
      <translation>頭部と末端の間に、すべり面深度のあるボーリング孔がありません。離れの上限を広げるか、深度を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>A smooth slip through the boreholes rises above the ground near chainage {chainage:.1f} m. Move the crown or toe, check the depths, or draw the slip.</source>
      <translation>ボーリング孔を通る滑らかなすべり面が、追加距離 {chainage:.1f} m 付近で地表面より上に出ます。頭部や末端を動かす、深度を確認する、またはすべり面を直接描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>{name} is at the chainage of a nearer borehole, and is left out.</source>
      <translation>{name} は、測線により近い孔と同じ追加距離にあるため除きました。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/crs.py" />
      <source>One layer is on a local axis and another is on the map, so they cannot be matched. Put both in map coordinates.</source>
      <translation>ローカル座標のレイヤと地図座標のレイヤは重ねられません。両方を地図座標にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/ground.py" />
      <source>The section would have more than {most:,} vertices. Widen the spacing, or shorten the line.</source>
      <translation>断面の頂点数が {most:,} を超えます。間隔を広げるか、測線を短くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/ground.py" />
      <source>The line crosses NoData in the DEM between chainage {first:.1f} and {last:.1f} m. Move the line, or fill the DEM's gaps first.</source>
      <translation>測線が追加距離 {first:.1f}～{last:.1f} m で DEM の NoData を横切ります。測線を動かすか、先に DEM の欠損を埋めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/ground.py" />
      <source>The line is outside the DEM at chainage {chainage:.1f} m. Shorten it or use a wider DEM, and check the CRS of both.</source>
      <translation>測線が追加距離 {chainage:.1f} m で DEM の範囲外にあります。測線を短くするか広い DEM を使い、両方の CRS も確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide.py" />
      <source>The outline is on level ground, and has no crown.</source>
      <translation>輪郭が平坦地にあり、頭部が定まりません。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide.py" />
      <source>The slide is only {cells:.1f} cells long. Use a finer DEM.</source>
      <translation>地すべりの長さが {cells:.1f} セルしかありません。より細かい DEM を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide.py" />
      <source>The outline leaves the DEM. Use a wider DEM.</source>
      <translation>輪郭が DEM の範囲外に出ています。より広い DEM を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide.py" />
      <source>The DEM has NoData here. Fill its gaps first.</source>
      <translation>この場所の DEM に NoData があります。先に欠損を埋めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>Metres</source>
      <translation>メートル</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>Feet</source>
      <translation>フィート</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>US survey feet</source>
      <translation>米国測量フィート</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>{path} is a picture, not a grid of values. Choose a file of numbers.</source>
      <translation>{path} は画像で、数値のグリッドではありません。数値のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>{name} has no CRS. Set its CRS in the layer's properties.</source>
      <translation>{name} に CRS がありません。レイヤのプロパティで CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>{path} cannot be read as a raster ({reason}). Choose a raster file on disk.</source>
      <translation>{path} をラスタとして読めません（{reason}）。ディスク上のラスタファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/attributes.py" />
      <source>{name} is “{value}”, which is not a number. Enter a number.</source>
      <translation>{name} の値「{value}」は数値ではありません。数値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/attributes.py" />
      <source>{name} is empty. Enter a value.</source>
      <translation>{name} が空です。値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/attributes.py" />
      <source>The layer “{layer}” has no field {field}. Add that field and fill it.</source>
      <translation>レイヤ「{layer}」にフィールド {field} がありません。フィールドを追加して値を入れてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/boreholes.py" />
      <source>The feature has no geometry. Draw it, or delete it.</source>
      <translation>地物にジオメトリがありません。描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/boreholes.py" />
      <source>Borehole {name} in “{layer}”: {reason}</source>
      <translation>「{layer}」のボーリング孔 {name}: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/layers/boreholes.py" />
      <source>A depth of {depth:g} looks like a mark for no reading. Empty it.</source>
      <translation>深度 {depth:g} は「測定値なし」の記号と思われます。空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/boreholes.py" />
      <source>The slip depth must be positive, measured down from the collar.</source>
      <translation>すべり面深度は、孔口から下向きに測った正の値にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/geometry.py" />
      <source>The layer “{layer}” has no Z values. Its lines must carry elevations: make sections with “Build sections”, and the other lines in the section editor.</source>
      <translation>レイヤ「{layer}」に Z 値がありません。線には標高が必要です。断面は「断面の作成」で、その他の線は断面エディタで作成してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/geometry.py" />
      <source>The feature is not one unbroken line. Join or split its parts.</source>
      <translation>地物が一続きの線ではありません。パートを結合するか分割してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/geometry.py" />
      <source>The line has more than {most:,} vertices. Simplify it.</source>
      <translation>線の頂点数が {most:,} を超えています。簡素化してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/rasters.py" />
      <source>“{layer}” is a tile or web layer, which holds colours and not values. Choose a raster file on disk.</source>
      <translation>「{layer}」はタイルまたは Web レイヤで、数値ではなく色を持っています。ディスク上のラスタファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>The line is up to {offset:.1f} m from the line of section {section}. Check its section_id and its CRS, or draw it along that section.</source>
      <translation>線が断面 {section} の測線から最大 {offset:.1f} m 離れています。section_id と CRS を確認するか、測線に沿って描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>In the layer “{layer}”, section_id {ids} matches no section. Correct the ids, or leave those lines out.</source>
      <translation>レイヤ「{layer}」の section_id {ids} に一致する断面がありません。ID を直すか、それらの線を除いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>section_id {id} matches no section in “{layer}”. Correct the id.</source>
      <translation>section_id {id} に一致する断面が「{layer}」にありません。ID を直してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>{count} sections have section_id {id}. Give each its own.</source>
      <translation>section_id が {id} の断面が {count} 本あります。それぞれ別の ID にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>Section {id} was not built: {reason}</source>
      <translation>断面 {id} は作成されていません: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>In the layer “{layer}”: {reason}</source>
      <translation>レイヤ「{layer}」: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>Section {id} has {count} water lines. Keep one, or select the one to use.</source>
      <translation>断面 {id} に地下水位線が {count} 本あります。1 本にするか、使う線を選択してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>The water layer has no line for this section.</source>
      <translation>地下水位レイヤにこの断面の線がありません。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>Two strata of section {id} have the same order. Number them from the top.</source>
      <translation>断面 {id} に order の同じ地層があります。上から順に番号を付けてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>The strata layer has nothing for this section, so the typed unit weight is used.</source>
      <translation>地層レイヤにこの断面の地層がないため、入力した単位体積重量を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>The first stratum's top is {depth:.1f} m below the ground on average. It is taken to reach the ground: add a stratum above it if the cover differs.</source>
      <translation>最上位の地層の上面が、地表面より平均 {depth:.1f} m 下にあります。地表面まで同じ地層として扱います。表層が異なる場合は、その上に地層を追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Sections</source>
      <translation>断面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Stability</source>
      <translation>安定解析</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Earthquakes</source>
      <translation>地震</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Reliability</source>
      <translation>信頼性解析</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithm.py" />
      <source>Import and export</source>
      <translation>インポートとエクスポート</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Back analysis</source>
      <translation>逆算</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Finds c and φ together from one observed slip, by Yamagami and Ueta's method: they must give the slip its present factor F0, and make it more critical than trial surfaces just above and below it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Results: c and phi, and the ends of the c–tan φ curve, c_max and phi_max. The output can go straight into “Safety factor”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Present factor of safety F0</source>
      <translation>現状安全率 F0</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Usually 0.95, 0.98 or 1.00 by activity. If not set, the slip's f0, or else 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Procedure</source>
      <translation>逆算の方法</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>How c and φ are picked from the c–tan φ curve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Trial surfaces with fixed end points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>Back-analysed slips</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>The slips with their results.</source>
      <translation>計算結果を付けたすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>The c–tan φ curve, and the answer on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/back_analysis.py" />
      <source>F of each trial surface, and the c at which it is F0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Water table and slip from boreholes</source>
      <translation>ボーリングから地下水位とすべり面を作成</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Projects nearby boreholes onto each section, and draws the water table and the slip surface through their readings. Choose the water field, the slip field or both.</source>
      <translation>近くのボーリング孔を各断面に投影し、その測定値を通る地下水位線とすべり面を描きます。水位フィールド、すべり面フィールドの一方または両方を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>The water table runs straight from borehole to borehole, keeps the depth of the outer ones beyond them, and is never above the ground.</source>
      <translation>地下水位線は孔と孔を直線で結び、両端の孔より外側ではその深度を保ちます。地表面より上には出ません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>The slip is a smooth curve from the crown to the toe through the slip depths. Give the chainage of both, as seen in the field. Look at the report before you use the lines: between boreholes they are an interpolation.</source>
      <translation>すべり面は、頭部から末端まで各孔のすべり面深度を通る滑らかな曲線です。現地で確認した頭部と末端の追加距離を指定してください。孔と孔の間は補間なので、使う前にレポートで確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Distance along the section. If not set, that end of the section is used.</source>
      <translation>断面に沿った距離です。未設定の場合は、その側の断面の端とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Chainage of the crown (m)</source>
      <translation>頭部の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Chainage of the toe (m)</source>
      <translation>末端の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Sections with boreholes</source>
      <translation>ボーリング孔を投影した断面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>The sections, with the number of boreholes near each and a status.</source>
      <translation>近くのボーリング孔の数とステータスを付けた断面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>One line for each section.</source>
      <translation>断面ごとに 1 本の線です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Slip surfaces</source>
      <translation>すべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>Choose the water depth field, the slip depth field or both.</source>
      <translation>水位深度フィールド、すべり面深度フィールドの一方または両方を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>The crown or the toe was not given, and is put at the section's end.</source>
      <translation>頭部または末端が未指定のため、断面の端としました。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/borehole_surfaces.py" />
      <source>The section at true scale.</source>
      <translation>断面図（縦横同縮尺）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>Build sections</source>
      <translation>断面の作成</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>Drapes lines over a DEM to make the ground profiles that the analyses need. A line may bend, and may run uphill or downhill. Draw it well past the crown and the toe.</source>
      <translation>測線を DEM に重ね、解析に使う地表面の断面を作ります。測線は折れ線でもよく、山側・谷側のどちらから描いても構いません。頭部と末端より十分外側まで描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>Elevations are interpolated bilinearly. Chainage is true distance on the ground from the line's first vertex, in any CRS.</source>
      <translation>標高は双線形補間で求めます。追加距離は、CRS によらず、測線の始点からの地上の実距離です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>A line that leaves the DEM or crosses NoData gets no geometry, and its status and message say where. Gaps are never bridged.</source>
      <translation>DEM の範囲外に出る測線や NoData を横切る測線はジオメトリなしで出力し、その位置を status と message に示します。欠損を補間することはありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>Profile lines</source>
      <translation>測線</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>One line for each section, in any CRS.</source>
      <translation>断面ごとに 1 本の線です。CRS は問いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>Spacing of the vertices (m)</source>
      <translation>頂点の間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>If not set, one cell of the DEM. A fine spacing does not slow the analyses.</source>
      <translation>未設定の場合は DEM の 1 セルです。間隔を細かくしても解析は遅くなりません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/build_sections.py" />
      <source>The ground profiles, as lines with Z.</source>
      <translation>Z 値付きの線で表した地表面の断面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/landslide_sections.py" />
      <source>Sections from landslide outlines</source>
      <translation>地すべりの輪郭から断面を作成</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/landslide_sections.py" />
      <source>Draws an axis from the highest point of each outline to the lowest, and estimates a parabolic slip and a water table under it. Refine them before any design.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>Safety factor</source>
      <translation>安全率の計算</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>Finds the factor of safety of each slip surface by the method of slices, and the restraint that it needs to reach the planned factor.</source>
      <translation>分割法で各すべり面の安全率と、計画安全率に対する必要抑止力を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>c and φ have no default. Each comes from the value typed here, else from the slip's own field, else from the stratum at each slice's base. The field strength says which. The output of a back analysis can be used as it is.</source>
      <translation>c と φ に既定値はありません。ここで入力した値、すべり面のフィールド、各スライス底面の地層の順に採用し、どれを使ったかをフィールド strength に示します。逆算の出力はそのまま使えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>Results: fs; lambda, the tilt of the side forces; ky, the seismic coefficient at which F is 1; and driving, resisting and restraint in kN/m, where restraint = Fp × driving − resisting.</source>
      <translation>結果は、安全率 fs、スライス間力の傾き lambda、F が 1 となる水平震度 ky、および滑動力 driving、抵抗力 resisting、必要抑止力 restraint（kN/m）です。restraint = Fp × driving − resisting です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>A slip that cannot be solved has empty results, and its status and message say why. Read the message of solved slips too: it carries the warnings.</source>
      <translation>解けないすべり面は結果が空になり、理由を status と message に示します。解けたすべり面の message にも警告が入るので確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>Safety factors</source>
      <translation>安全率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>Slice table</source>
      <translation>スライス計算表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/safety_factor.py" />
      <source>The base of each slice, with its weight and forces.</source>
      <translation>各スライスの底面と、その重量および力です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/screen_landslides.py" />
      <source>Screen landslides by φp</source>
      <translation>φp 法による地すべりのスクリーニング</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/screen_landslides.py" />
      <source>Estimates a section for each outline, and finds the φp that it needs to withstand the shaking. This ranks slides for survey; it is not design.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/screen_landslides.py" />
      <source>Screened landslides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/screen_landslides.py" />
      <source>The outlines with results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Seismic check by φp</source>
      <translation>φp 法による地震時の検討</translation>
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Kanno's φp method describes a slip's strength by one secant angle. phi_p_lim is the angle that it needs to withstand the shaking, and fs_lim its static factor at that angle. Slides that moved in earthquakes in north-east Japan gave 27° to 33°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Given φp, a present factor, or c and φ, it also finds the static factor fs, the seismic factor fs_seis and the yield coefficient ky. With only one of c and φ, it converts φp to the other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>F0 is the factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Choose the shaking for a slide that this earthquake set off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>At rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>During the shaking</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Form of the method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>The slice-by-slice form gives each slice its own φp, from c and φ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Average φp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Slice by slice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Angle of the shaking (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>0 is horizontal; a positive angle tilts the inertia force downward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/algorithms/seismic_phi_p.py" />
      <source>Seismic check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/destinations.py" />
      <source>An output would replace {path}, which holds the input “{name}”. Choose another file, or another layer in it.</source>
      <translation>出力が、入力「{name}」のある {path} を上書きしてしまいます。別のファイルか、その中の別のレイヤを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>Landslide outlines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>Polygons or lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>Depth of the slip (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>If not set, a tenth of the length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>Share of the thickness under water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>0 is dry and 1 is saturated to the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>Shortest axis, in DEM cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/outline_inputs.py" />
      <source>A shorter slide gets the status dem_too_coarse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Report</source>
      <translation>計算書</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>The calculation and its charts, as one HTML file.</source>
      <translation>計算内容と図を 1 つにまとめた HTML ファイルです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Report as PDF</source>
      <translation>計算書（PDF）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>The same report on A4 pages.</source>
      <translation>同じ計算書の A4 版です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Tables of the report</source>
      <translation>計算書の表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>The report's tables with all their rows and digits, as xlsx or CSV.</source>
      <translation>計算書の表を、すべての行と桁を保って xlsx または CSV に出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>DEM</source>
      <translation>DEM</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>A raster of ground elevations on disk, in any CRS.</source>
      <translation>ディスク上の標高ラスタです。CRS は問いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Unit of the DEM's elevations</source>
      <translation>DEM の標高の単位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/parameters.py" />
      <source>Results are in metres whatever this is.</source>
      <translation>この単位によらず、結果はメートルで出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/results.py" />
      <source>The input has no features.</source>
      <translation>入力に地物がありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/results.py" />
      <source>Not every feature has a result ({counts}).</source>
      <translation>結果の得られない地物があります（{counts}）。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/results.py" />
      <source>The output {name} cannot be written: {reason}</source>
      <translation>出力 {name} を書き込めません: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/run.py" />
      <source>The expression for {name} is not valid: {expression}</source>
      <translation>{name} の式が正しくありません: {expression}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/run.py" />
      <source>Cancelled. No result was written.</source>
      <translation>キャンセルしました。結果は出力していません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/run.py" />
      <source>{path} cannot be written ({reason}). Close it in other programs, or choose another place.</source>
      <translation>{path} に書き込めません（{reason}）。他のプログラムで開いていれば閉じるか、別の場所を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/run.py" />
      <source>Reports need the Python package {name}. Install it, or skip the report.</source>
      <translation>計算書には Python パッケージ {name} が必要です。インストールするか、計算書の出力を省いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_ids.py" />
      <source>Field that names each section</source>
      <translation>断面名のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_ids.py" />
      <source>It becomes section_id. If empty, an existing section_id is kept, or else 1, 2, 3…</source>
      <translation>この値が section_id になります。未指定の場合は既存の section_id を、それもなければ 1、2、3… を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_ids.py" />
      <source>Section {id}</source>
      <translation>断面 {id}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_ids.py" />
      <source>In the layer “{layer}”, the field {field} repeats {ids}. Give each feature its own value, or choose another field.</source>
      <translation>レイヤ「{layer}」のフィールド {field} で {ids} が重複しています。地物ごとに別の値にするか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_inputs.py" />
      <source>The strength is missing: “{label}” ({name}) has no default. Type it, or add a field {field} to the slips or the strata.</source>
      <translation>強度が未指定です。「{label}」（{name}）に既定値はありません。値を入力するか、すべり面または地層にフィールド {field} を追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_inputs.py" />
      <source>Section {id}, slip {slip}</source>
      <translation>断面 {id}・すべり面 {slip}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Ground profiles: lines with Z in metres and a section_id, as “Build sections” makes.</source>
      <translation>「断面の作成」で作る、Z 値（m）と section_id を持つ地表面の線です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Lines with Z along their section, joined to it by section_id. Five or more vertices on a circle are a circle. Ends near the ground are trimmed or extended to it.</source>
      <translation>断面に沿った Z 値付きの線で、section_id で断面と対応させます。5 点以上の頂点が円上にあれば円弧として扱います。地表面近くの端は、地表面まで切り詰めるか延長します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>One line with Z for each section_id. Pore pressure is the depth below it times the unit weight of water. Water above the ground loads the ground.</source>
      <translation>section_id ごとに 1 本の Z 値付きの線です。間隙水圧は、この線からの深さに水の単位体積重量を掛けた値です。地表面より上の水は地表に載荷されます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>The top of each stratum, with section_id, order (1 is uppermost), gamma, c and phi, and optionally name and gamma_sat.</source>
      <translation>各地層の上面です。section_id、order（1 が最上位）、gamma、c、phi と、任意で name、gamma_sat を持ちます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Loaded stretches of ground, with section_id and a vertical pressure q in kPa.</source>
      <translation>荷重の載る地表の区間です。section_id と鉛直荷重 q（kPa）を持ちます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Pore pressure ratio ru</source>
      <translation>間隙水圧比 ru</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Pore pressure over the weight of soil above, for sections with no water table.</source>
      <translation>土被り圧に対する間隙水圧の比です。地下水位線のない断面に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>The slip starts at a vertical crack with no strength, where it is first this deep.</source>
      <translation>すべり面が最初にこの深さに達する位置に、強度のない鉛直な亀裂を設けます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>0 is dry and 1 is full. Water in the crack is never below the water table.</source>
      <translation>0 で水なし、1 で満水です。亀裂内の水位は地下水位を下回りません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Number of slices</source>
      <translation>スライス数</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Corners and crossings that lie close together add a few more.</source>
      <translation>折れ点や交点が近接していると、少し増えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Unit weight γ (kN/m³)</source>
      <translation>単位体積重量 γ (kN/m³)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Of the whole mass, where the section has no strata.</source>
      <translation>地層のない断面で、土塊全体に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>9.81 for fresh water; some guidelines round it to 9.8 or 10.</source>
      <translation>淡水は 9.81 です。基準によっては 9.8 や 10 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Boreholes to draw in the report</source>
      <translation>計算書に描くボーリング孔</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Points. Those near a section are projected onto it at right angles.</source>
      <translation>点のレイヤです。断面に近い孔を測線に直角に投影します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Borehole name field</source>
      <translation>孔名のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>If not chosen, a field called “name” is used.</source>
      <translation>未指定の場合は、name というフィールドを使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Collar elevation field</source>
      <translation>孔口標高のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>In metres. Without it, depths are measured from the section's ground.</source>
      <translation>単位は m です。未指定の場合、深度は断面の地表面から測ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Water depth field</source>
      <translation>水位深度のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Metres below the collar; NULL if dry.</source>
      <translation>孔口からの深度（m）です。水位がなければ NULL とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Slip depth field</source>
      <translation>すべり面深度のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Metres below the collar; NULL if the borehole did not meet the slip.</source>
      <translation>孔口からの深度（m）です。すべり面が確認されなければ NULL とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>The water and slip fields hold</source>
      <translation>水位とすべり面のフィールドの値</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Choose elevations if the logs give levels and not depths.</source>
      <translation>柱状図の値が深度ではなく標高の場合は、標高を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Depths below the collar</source>
      <translation>孔口からの深度</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Elevations</source>
      <translation>標高</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Greatest offset of a borehole (m)</source>
      <translation>ボーリング孔の離れの上限 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Boreholes further than this from the section's line are left out.</source>
      <translation>測線からこれより離れた孔は使いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>If not set, the slip's field c is used, or else the stratum at each base.</source>
      <translation>未設定の場合は、すべり面のフィールド c、それもなければ各底面の地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>If not set, the slip's field phi is used, or else the stratum at each base.</source>
      <translation>未設定の場合は、すべり面のフィールド phi、それもなければ各底面の地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Method</source>
      <translation>解析法</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Morgenstern-Price and Spencer balance forces and moments on any shape. Fellenius is the simple method of Japanese practice; modified Fellenius takes (W − u b) cos α. Bishop needs a circle.</source>
      <translation>Morgenstern-Price 法と Spencer 法は、任意の形状で力とモーメントのつり合いを満たします。簡便法は実務で広く使われる方法で、修正 Fellenius 法は (W − u b) cos α を用います。Bishop 法は円弧に限ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>Side force function f(x)</source>
      <translation>スライス間力関数 f(x)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>For Morgenstern-Price: how the tilt of the side forces varies along the slip.</source>
      <translation>Morgenstern-Price 法で、スライス間力の傾きがすべり面に沿ってどう変わるかを定めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>A horizontal force of kh times the weight of soil, at its centroid, towards the toe.</source>
      <translation>土の重量の kh 倍の水平力を、その重心に末端向きに作用させます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/section_parameters.py" />
      <source>The factor that the works must reach, usually 1.10 to 1.20. It sets the restraint.</source>
      <translation>対策工で達成すべき安全率で、通常 1.10～1.20 です。必要抑止力の計算に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>Peak ground acceleration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>In gal. It gives ks by Noda and Uwabe's formula.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>Assumed φp (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>The secant angle of the slip's strength, if it is known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>If φp is not set, it is back-calculated from this factor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>Limiting φp (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>Results, highest limiting φp first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/seismic_results.py" />
      <source>φp across the batch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/processing/stability_results.py" />
      <source>Stability calculation</source>
      <translation>安定計算書</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability_results.py" />
      <source>Summary</source>
      <translation>総括</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability_results.py" />
      <source>Results, lowest F first</source>
      <translation>計算結果（安全率の低い順）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability_results.py" />
      <source>The factors of safety across the batch.</source>
      <translation>安全率の分布</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability_results.py" />
      <source>The {count} slips with the lowest F are set out in full below.</source>
      <translation>安全率の低い {count} 本のすべり面について、以下に詳細を示します。</translation>
    </message>
    <message>
      <location filename="../../ui/styles.py" />
      <source>No result</source>
      <translation>結果なし</translation>
    </message>
  </context>
</TS>
