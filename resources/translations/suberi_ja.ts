<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>Suberi</name>
    <message>
      <location filename="../../engine/api.py" />
      <source>Give either a slip, or search as “fs_min” or “fs_med”.</source>
      <translation>すべり面を与えるか、search に「fs_min」または「fs_med」を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>The strengths are poorly determined.</source>
      <translation>強度定数は精度よく定まっていません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>φ above {limit:g}° is more than soil has. Check the water, kh and F0.</source>
      <translation>{limit:g}° を超える φ は土としては過大です。地下水位、kh、F0 を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>These variations have no answer, so the true range of c and φ is wider than the one given: {names}.</source>
      <translation>次のケースは解がないため、c と φ の実際の範囲は表示より広くなります: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>No cohesion was given, so c is the thickness of the mass in metres, kept between {low:g} and {high:g} kPa.</source>
      <translation>粘着力の指定がないため、最大鉛直層厚 (m) を c とし、{low:g}～{high:g} kPa の範囲に収めました。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>The c–tan φ curve is incomplete: the method has no solution on part of it. c_max or phi_max is empty if that end is missing.</source>
      <translation>この解析法では解のない区間があり、c–tan φ 関係図が途切れています。端点が求まらない場合、c_max または phi_max は空になります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/analysis.py" />
      <source>An error of 1% in the depth of the slip changes c by {c:.1f} kPa and φ by {phi:.1f}°.</source>
      <translation>すべり面深度に 1% の誤差があると、c は {c:.1f} kPa、φ は {phi:.1f}° 変わります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/api.py" />
      <source>Give cohesion only with GIVEN_COHESION, and phi with GIVEN_FRICTION and no other.</source>
      <translation>cohesion は GIVEN_COHESION の場合にのみ指定できます。phi は GIVEN_FRICTION の場合にのみ、必ず指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/api.py" />
      <source>Give bounds only with OPTIMISATION, and at most one a stratum.</source>
      <translation>bounds は OPTIMISATION の場合にのみ、1 地層につき 1 つまで指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/cross_checks.py" />
      <source>Trial surfaces with fixed ends give c = {c:.1f} kPa and φ = {phi:.1f}°.</source>
      <translation>両端固定法では c = {c:.1f} kPa、φ = {phi:.1f}° となります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/cross_checks.py" />
      <source>Parallel translation failed, as happens on uneven ground. Use fixed end points.</source>
      <translation>平行移動法では解が得られませんでした。起伏のある地表面で起こります。両端固定法を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/cross_checks.py" />
      <source>With them a surface of another shape between the same ends has an F that is {drop:.0%} lower, so the slip is not quite the critical one.</source>
      <translation>この強度定数では、両端が同じで形状の異なるすべり面の Fs が {drop:.0%} 低くなります。現状すべり面は厳密には臨界すべり面ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>No c and φ make this slip the critical one among its neighbours.</source>
      <translation>このすべり面が近傍で臨界すべり面となる c と φ はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The slip may follow a weak layer. Check its shape and the water, or use “Fit strength”, or the procedure “Given cohesion” or “Given friction angle”.</source>
      <translation>すべり面が弱層に沿っている可能性があります。形状と地下水位を確認するか、「強度定数の推定」、または逆算の方法「粘着力を仮定」か「内部摩擦角を仮定」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>Fixed end points may still give an answer.</source>
      <translation>両端固定法であれば解が得られる場合があります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>To make this slip the critical one, {symbol} would have to be negative.</source>
      <translation>このすべり面を臨界すべり面とするには、{symbol} が負でなければなりません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>All along the c–tan φ curve a deeper surface has a lower F.</source>
      <translation>c–tan φ 関係図の全域で、より深いすべり面のほうが Fs が低くなります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>All along the c–tan φ curve a shallower surface has a lower F.</source>
      <translation>c–tan φ 関係図の全域で、より浅いすべり面のほうが Fs が低くなります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>No trial surface on one side could be drawn, so {symbol} was reduced to {step:g} at most.</source>
      <translation>片側に試行すべり面を設定できなかったため、{symbol} を最大 {step:g} に縮小しました。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>Trial surfaces that leave the ground, overhang or have no solution are left out: {count} of {total}.</source>
      <translation>地表に出る、オーバーハングする、または解のない試行すべり面を除外しました ({total} 本中 {count} 本)。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>Too few trial surfaces stay in the ground and have a solution. Use a smaller {symbol}, another method or another procedure.</source>
      <translation>地中に収まり解のある試行すべり面が不足しています。{symbol} を小さくするか、解析法または逆算の方法を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>Parallel translation failed: the crossings of the trial surfaces do not form a smooth curve, as happens on uneven ground. Use fixed end points.</source>
      <translation>平行移動法では解が得られませんでした。試行すべり面の交点がなめらかな曲線になりません。起伏のある地表面で起こります。両端固定法を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The crossings of the trial surfaces do not form a smooth curve. Try a smaller β, another method, or the procedure “Given cohesion”.</source>
      <translation>試行すべり面の交点がなめらかな曲線になりません。β を小さくするか、解析法を変えるか、逆算の方法を「粘着力を仮定」にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The answer lies on a part of the c–tan φ curve where this method has no solution. Add a tension crack, or try another side function or method.</source>
      <translation>逆算値が、c–tan φ 関係図のうちこの解析法では解のない区間にあります。引張亀裂を設けるか、スライス間力関数または解析法を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The crossings of the trial surfaces scatter about their curve.</source>
      <translation>試行すべり面の交点が曲線のまわりでばらついています。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The slip is critical at more than one point of the curve; the lowest c is given.</source>
      <translation>関係図上の複数の点で臨界すべり面となります。c が最も小さいものを示します。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>Trial surfaces lie on one side only, so they bound the answer on one side only.</source>
      <translation>試行すべり面が片側にしかないため、逆算値は片側からしか絞り込まれていません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>The answer lies at an end of the c–tan φ curve.</source>
      <translation>逆算値は c–tan φ 関係図の端にあります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/crossings.py" />
      <source>With these strengths a trial surface has a lower F than the slip.</source>
      <translation>この強度定数では、現状すべり面より Fs の低い試行すべり面があります。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>The slip is a plane, so its shape cannot tell c from φ. Use the procedure “Given cohesion” or “Given friction angle”.</source>
      <translation>すべり面が平面のため、形状から c と φ を分離できません。逆算の方法を「粘着力を仮定」または「内部摩擦角を仮定」にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>Every strength along the slip is fixed. Leave c or phi empty in the strata that are to be found, or give them limits.</source>
      <translation>すべり面上の強度定数がすべて固定されています。求める地層の c または phi を空にするか、上下限を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>The shape of this slip can determine no more than {most} of the {count} strengths sought: {names}. Fix the others in the strata.</source>
      <translation>求める強度定数は {count} 個 ({names}) ですが、このすべり面の形状から定まるのは {most} 個までです。残りは地層で固定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>The shape of this slip does not determine {names}: very different values fit it equally well. Fix one of them, and run again.</source>
      <translation>このすべり面の形状からは {names} が定まりません。大きく異なる値でも同程度に適合します。いずれかを固定して再実行してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>The standard errors are large: {errors}. Fix what is known from tests.</source>
      <translation>標準誤差が大きくなっています: {errors}。試験で分かっている値は固定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>The closest critical surface still lies {misfit:.2f} m from the slip.</source>
      <translation>最も近い臨界すべり面でも、現状すべり面から {misfit:.2f} m 離れています。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/determinacy.py" />
      <source>Set by a limit and not by the slip: {names}.</source>
      <translation>すべり面の形状ではなく上下限で決まった値です: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/estimates.py" />
      <source>The slip runs along the bedrock, which sets its depth whatever c and φ are. Use “Fit strength”, or the procedure “Given cohesion” or “Given friction angle”.</source>
      <translation>すべり面が基盤岩に沿っており、深さが c と φ によらず決まります。「強度定数の推定」、または逆算の方法「粘着力を仮定」か「内部摩擦角を仮定」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/estimates.py" />
      <source>Optimisation finds one c and one φ for each stratum, and a stratum has c_rate or a power curve. Empty those fields, or use another procedure.</source>
      <translation>最適化法は地層ごとに c と φ を 1 組ずつ求めますが、c_rate またはべき乗曲線を持つ地層があります。それらのフィールドを空にするか、別の手法を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/estimates.py" />
      <source>The supports alone give more than F0, so the slip would need no strength. Leave out those that were not there when it moved.</source>
      <translation>抑止工だけで F0 を超えるため、すべり面の強度が不要になります。滑動時になかった抑止工は除いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/given.py" />
      <source>φ = {phi:.4g}° alone gives more than F0, so c would be negative. Give φ below {limit:.2f}°.</source>
      <translation>φ = {phi:.4g}° だけで F0 を上回るため、c が負になります。{limit:.2f}° 未満の φ を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/given.py" />
      <source>c = {c:.4g} kPa alone gives more than F0, so φ would be negative. Give c below {limit:.2f} kPa.</source>
      <translation>c = {c:.4g} kPa だけで F0 を上回るため、φ が負になります。{limit:.2f} kPa 未満の c を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/given.py" />
      <source>This method finds no strength that gives F0 with the assumed value. Assume another value, add a tension crack, or try another method.</source>
      <translation>この解析法では、仮定した値で F0 となる強度定数が求まりません。別の値を仮定するか、引張亀裂を設けるか、解析法を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/optimisation.py" />
      <source>No strengths within the limits give F0; the nearest give F = {factor:.3f}. Widen the limits, or leave more of the strata's c and phi empty.</source>
      <translation>上下限の範囲内に F0 となる強度定数がありません。最も近い値で Fs = {factor:.3f} です。上下限を広げるか、地層の c と phi の空欄を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/optimisation.py" />
      <source>The surfaces next to this slip overhang or have no solution, so no critical one can be sought. Add a tension crack, or try another method or procedure.</source>
      <translation>近傍のすべり面がオーバーハングするか解がないため、臨界すべり面を探索できません。引張亀裂を設けるか、解析法または逆算の方法を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Trial surfaces with fixed end points</source>
      <translation>試行すべり面 (両端固定法)</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Trial surfaces by parallel translation</source>
      <translation>試行すべり面 (平行移動法)</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Optimisation</source>
      <translation>最適化法</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Given cohesion</source>
      <translation>粘着力を仮定</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Given friction angle</source>
      <translation>内部摩擦角を仮定</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>{name}_min = {low:g} is above {name}_max = {high:g}. Swap them.</source>
      <translation>{name}_min = {low:g} が {name}_max = {high:g} を上回っています。入れ替えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Give {name} as one to {most} numbers between 0.001 and {greatest:g}.</source>
      <translation>{name} は 0.001～{greatest:g} の数値を 1～{most} 個指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>Ito and Matsui's force on a pile rests on the strength that is sought. Give the pile its capacity.</source>
      <translation>伊藤・松井の式による杭の力は、求める強度そのものに依存します。杭に capacity を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/problem.py" />
      <source>The observed case has a fill, which keeps its own strength. Use “Fit strength”, or make the fill part of the ground.</source>
      <translation>観測時のケースに盛土があり、盛土は独自の強度定数をもちます。「強度定数の推定」を使うか、盛土を地表面に含めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/sensitivity.py" />
      <source>Give at most {most} shifts of the slip, in metres.</source>
      <translation>すべり面の移動量は m 単位で {most} 個まで指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/sensitivity.py" />
      <source>Slip {amount:+g} m</source>
      <translation>すべり面 {amount:+g} m</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/sensitivity.py" />
      <source>Water {amount:+g} m</source>
      <translation>水位 {amount:+g} m</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/sensitivity.py" />
      <source>Moved so far, the slip no longer cuts one mass out of the section.</source>
      <translation>ここまで移動すると、すべり面が断面から 1 つの土塊を切り出しません。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/unknowns.py" />
      <source>{symbol} of stratum {name}</source>
      <translation>地層 {name} の {symbol}</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/unknowns.py" />
      <source>No c or phi of the strata was empty, so all along the slip were sought afresh. To hold some fixed, leave the others empty.</source>
      <translation>地層の c と phi に空欄がないため、すべり面上の値をすべて求め直しました。一部を固定するには、それ以外を空にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/back_analysis/unknowns.py" />
      <source>Not on the slip, so undetermined and left empty: {names}.</source>
      <translation>すべり面上にないため定まらず、空のままです: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>Give the direction in degrees, from 0 to 360.</source>
      <translation>方向は 0～360 の度で入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>Give c and φ; or give F0 and one of them, to find the other.</source>
      <translation>c と φ を入力するか、F0 とどちらか一方を入力して他方を求めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>After the change:</source>
      <translation>変更後:</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>By itself it would slide the other way.</source>
      <translation>この断面だけでは逆向きにすべります。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>F0 is taken as the factor under kh = {kh:g}. If it is the static one, set kh to 0.</source>
      <translation>F0 は kh = {kh:g} での安全率として扱います。常時の値であれば、kh を 0 にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>The columns are too coarse for F to have settled: there are {count:,}, and those twice as wide give {factor}. Make the slip raster with smaller cells, and levels that are not rounded.</source>
      <translation>カラムが粗く、Fs が収束していません。カラム数は {count:,} で、幅を 2 倍にすると {factor} になります。すべり面ラスタを、より小さいセルと丸めていない標高で作成してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>no result</source>
      <translation>結果なし</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>Even with {name} = 0, F is {factor:.3f}, above F0. Give a lower value for the other.</source>
      <translation>{name} = 0 でも Fs = {factor:.3f} で、F0 を上回ります。もう一方の値を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/analysis.py" />
      <source>No {name} gives F0 on this surface. Check the water and F0.</source>
      <translation>このすべり面で F0 を与える {name} はありません。地下水位と F0 を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/api.py" />
      <source>Slip {id}</source>
      <translation>すべり面 {id}</translation>
    </message>
    <message>
      <location filename="../../engine/columns/api.py" />
      <source>Give either the result of slip_surface, or an outline and its rasters.</source>
      <translation>slip_surface の結果か、輪郭とそのラスタのどちらか一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The slip raster is nowhere under the ground inside the outline. Give elevations and not depths, and check that it covers this slide.</source>
      <translation>輪郭内に、すべり面ラスタが地表面より下になる場所がありません。深度ではなく標高を指定し、この地すべりを覆っているか確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The slip raster has NoData inside the outline, where the slip is still deep. Fill it, or fit the outline to it.</source>
      <translation>輪郭内のすべり面がまだ深い位置で、すべり面ラスタに NoData があります。埋めるか、輪郭をラスタに合わせてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>DEM</source>
      <translation>DEM</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>Slip surface</source>
      <translation>すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>Water surface</source>
      <translation>地下水面</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>Thickness</source>
      <translation>層厚</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>{file} is a raster of “{held}”, but is given as “{wanted}”. Choose the right one.</source>
      <translation>{file} は「{held}」のラスタですが、「{wanted}」として指定されています。正しいラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The outline spans more than {most:,} cells. Set a larger cell size.</source>
      <translation>輪郭の範囲が {most:,} セルを超えています。セルサイズを大きくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The DEM has NoData inside the outline. Fill its gaps first.</source>
      <translation>輪郭内の DEM に NoData があります。先に欠測を埋めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>Inside the outline the DEM has a level patch with a cliff round it, which may be a void that was filled with a number. Look at the DEM there.</source>
      <translation>輪郭内の DEM に崖で囲まれた平坦部があり、欠測を数値で埋めた箇所の可能性があります。その箇所の DEM を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The outline holds no cell of the slip raster. Make that with smaller cells.</source>
      <translation>輪郭内にすべり面ラスタのセルがありません。より小さいセルで作成してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/body.py" />
      <source>The mass would be {thickness:,.0f} m thick, which is more than its length. Check the unit of the DEM, and that the slip raster holds elevations in metres.</source>
      <translation>移動土塊の厚さが {thickness:,.0f} m となり、その長さを超えます。DEM の単位と、すべり面ラスタが m 単位の標高であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>A strength found by back analysis of a section already includes the help of the slide's sides, and must not be used in 3D. If this one was, give F0 and find it again here.</source>
      <translation>断面の逆算で求めた強度定数は側面の抵抗をすでに含むため、三次元解析に使ってはいけません。該当する場合は、F0 を入力してここで求め直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The slip is still under the ground at the outline. That face, about {area:,.0f} m², is taken as vertical, with no force on it. If the slip should come up there, check that the outline, the DEM and the slip raster belong together.</source>
      <translation>輪郭の位置で、すべり面がまだ地中にあります。その面（約 {area:,.0f} m²）は鉛直で、力は働かないものとします。すべり面がそこで地表に出るはずであれば、輪郭、DEM、すべり面ラスタの対応を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>A wide layer under {thickness:.2f} m thick is taken for a mismatch between the DEM and the slip raster, and is left out.</source>
      <translation>厚さ {thickness:.2f} m 未満の広い層は、DEM とすべり面ラスタの食い違いとみなして除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The mass is in separate pieces, of which the largest is {share:.0%}, but is solved as one. Give each its own outline.</source>
      <translation>移動土塊が複数に分かれています（最大のものは全体の {share:.0%}）が、一体として計算しています。それぞれに輪郭を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The slope turns by {angle:.0f}° from the upper half of the slide to the lower. One direction of sliding does not suit it, so F may be too high: analyse the parts too.</source>
      <translation>地すべりの上半部と下半部で斜面の向きが {angle:.0f}° 異なります。単一の移動方向では表せず、Fs が過大のおそれがあります。部分ごとにも解析してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>mα is held at 0.2 under {share:.0%} of the weight, where the slip rises steeply against the movement, so F is uncertain. Compare with another method.</source>
      <translation>すべり面が移動方向に対して急に上る部分（重量の {share:.0%}）で mα を 0.2 に制限しており、Fs は不確かです。他の解析法と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The effective normal force is negative on part of the slip, and is counted as it is.</source>
      <translation>すべり面の一部で有効垂直力が負ですが、そのまま計上しています。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The forces on the mass point {angle:.0f}° aside from the direction given, so F may be too high. Leave the direction empty to have it found.</source>
      <translation>土塊に働く力の向きが指定した方向から {angle:.0f}° ずれており、Fs が過大なおそれがあります。方向を空欄にすると自動で求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>No water is given, so the slide is taken as dry.</source>
      <translation>地下水が指定されていないため、間隙水圧は考慮しません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The water raster has no data under {share:.0%} of the mass, which is taken as dry.</source>
      <translation>移動土塊の {share:.0%} で水位ラスタにデータがなく、その範囲は地下水なしとします。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The water is everywhere below the slip. Check that it holds elevations, and not depths.</source>
      <translation>水位がすべての位置ですべり面より下にあります。深度ではなく標高であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/cautions.py" />
      <source>The water stands up to {height:.1f} m above the ground, and slopes, but is taken as a pond. If it is artesian, choose a confined head.</source>
      <translation>水位が地表面より最大 {height:.1f} m 高く、傾斜していますが、湛水として扱います。被圧地下水であれば、被圧水頭を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/changes.py" />
      <source>The cut leaves no mass on the slip.</source>
      <translation>切土後、すべり面上に土塊が残りません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/changes.py" />
      <source>{name} is typically {gap:,.0f} m from the level before. It must hold elevations, and not depths or drawdowns: check that, and its unit.</source>
      <translation>{name}は、変更前の標高から平均的に {gap:,.0f} m 離れています。深さや水位低下量ではなく標高が必要です。内容と単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/changes.py" />
      <source>{name} changes nothing over the mass.</source>
      <translation>{name}による変化が、移動土塊の範囲にありません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>Janbu</source>
      <translation>Janbu 法</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>Spencer</source>
      <translation>Spencer 法</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>Hovland</source>
      <translation>Hovland 法</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>Nothing drives the mass that way. Check the slip raster, and the direction.</source>
      <translation>その方向には滑動力がありません。すべり面ラスタと方向を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>The forces across the mass balance in no direction. Give the direction.</source>
      <translation>横方向の力がつり合う方向がありません。方向を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/equilibrium.py" />
      <source>No side forces that soil could carry balance both forces and moments on this surface. Try Janbu's method.</source>
      <translation>このすべり面では、土が負担できるカラム間力で力とモーメントをともにつり合わせることができません。Janbu 法を試してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>The slip in {name} is above the DEM, and is left out. Check its collar.</source>
      <translation>{name} のすべり面は DEM より上にあるため、除外します。孔口標高を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} is further from the DEM than the slide is long, and is left out.</source>
      <translation>{name} は DEM から地すべりの長さ以上に離れているため、除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} is outside the outline, and is left out.</source>
      <translation>{name} は輪郭の外にあるため、除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} runs on outside the outline. It is left out there, and near the rim.</source>
      <translation>{name} は輪郭の外まで続いています。輪郭の外と輪郭付近の部分は除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} is not under the DEM well inside the outline, and is left out.</source>
      <translation>{name} は輪郭の十分内側で DEM より下にないため、除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} passes {gap:.1f} m above or below {other}, so it is another slip, and is left out.</source>
      <translation>{name} は {other} の {gap:.1f} m 上または下を通るため、別のすべり面とみなして除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{name} passes {gap:.1f} m above or below {other}, and gives way there. Correct one of them.</source>
      <translation>{name} は {other} と上下に {gap:.1f} m ずれており、その位置では後者を優先します。どちらかを修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{first} and {second} contradict each other: their slips differ by {gap:.1f} m in {apart:.1f} m.</source>
      <translation>{first} と {second} が矛盾しています。{apart:.1f} m の距離で、すべり面が {gap:.1f} m 異なります。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>{first} and {second} contradict each other: their water differs by {gap:.1f} m in {apart:.1f} m.</source>
      <translation>{first} と {second} が矛盾しています。{apart:.1f} m の距離で、水位が {gap:.1f} m 異なります。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>Their mean is used. Check the logs, and empty the wrong reading.</source>
      <translation>平均値を使用します。柱状図を確認し、誤った値を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/picks.py" />
      <source>The surface passes through both. Check the logs.</source>
      <translation>面は両方を通ります。柱状図を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The line crosses no mass of the slip raster, so it has no slip.</source>
      <translation>測線がすべり面ラスタの移動土塊を通らないため、すべり面はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The water raster has no data along the line, so it has no water.</source>
      <translation>測線上で水位ラスタにデータがないため、地下水位はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The water raster has no data over part of the slip, which is taken as dry.</source>
      <translation>すべり面の一部で地下水位ラスタにデータがなく、その部分の間隙水圧は考慮しません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The line ends where it starts, so nothing is parallel to it.</source>
      <translation>測線の始点と終点が同じため、平行な測線を作れません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>It crosses no mass that comes up to the ground at both ends.</source>
      <translation>両端が地表に出る移動土塊を横切っていません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The line ends within a slide, which gets no slip. Draw it past the crown and the toe.</source>
      <translation>測線が地すべりの中で終わっているため、そのすべり面は作成しません。頭部と末端の先まで測線を引いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/sections.py" />
      <source>The slip raster ends where the slip is still deep, so that mass gets no slip.</source>
      <translation>すべり面がまだ深い位置でラスタが終わっているため、その土塊のすべり面は作成しません。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The outline holds too few cells. Set a smaller cell size, or use a finer DEM.</source>
      <translation>輪郭内のセルが少なすぎます。セルサイズを小さくするか、より細かい DEM を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The slip is {depth:.1f} m deep in {name}, only {reach:.1f} m from the outline. Check both.</source>
      <translation>{name} は輪郭から {reach:.1f} m しか離れていませんが、すべり面深度が {depth:.1f} m あります。両方を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The slip is {depth:.1f} m deep in {name}, only {reach:.1f} m from the outline, where it has no depth. It is left out.</source>
      <translation>{name} のすべり面深度は {depth:.1f} m ですが、深度が 0 となる輪郭から {reach:.1f} m しか離れていません。この孔は除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The surface goes {deepest:.0f} m deep, where the deepest reading is {known:.0f} m. Look at it in section, and add a depth there.</source>
      <translation>最も深い観測値は {known:.0f} m ですが、すべり面は深さ {deepest:.0f} m に達します。断面で確認し、その位置に深度を追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>This depth rule needs DEPTH_RATIO. Enter a value.</source>
      <translation>この深さの推定方法には DEPTH_RATIO が必要です。値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>{name} has no water level, so the water there follows the other boreholes. If it is dry, enter a depth below the slip.</source>
      <translation>{name} には水位がないため、その位置の水位は他のボーリング孔に従います。水位がない孔であれば、すべり面より深い値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The water in {name} stands above the DEM, and is held at the ground. To count the artesian pressure, choose a confined head.</source>
      <translation>{name} の水位は DEM より高いため、地表面までとします。被圧を考慮するには、被圧水頭を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The surface is a guess: no depth is known, so it is taken from the depth rule.</source>
      <translation>この面は推定です。既知の深度がないため、深さの推定方法から定めています。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The surface is a guess from the outline and the depth that was typed.</source>
      <translation>この面は、輪郭と入力された深さからの推定です。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The surface is a guess from the outline and a single depth.</source>
      <translation>この面は、輪郭と 1 点の深度からの推定です。</translation>
    </message>
    <message>
      <location filename="../../engine/columns/surface.py" />
      <source>The ground cuts off the slip under {share:.0%} of the outline, which has no mass there. Add a depth there, or draw the outline round the mass alone.</source>
      <translation>輪郭の {share:.0%} ですべり面が地表面に切られ、移動土塊がありません。その位置に深度を追加するか、移動土塊だけを囲むように輪郭を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>This is more than one anchor usually carries. Add rows.</source>
      <translation>アンカー 1 本の通常の荷重を超えています。段数を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>At the most that the tendon may carry, F is {factor:.3f}.</source>
      <translation>テンドンの許容荷重では Fs = {factor:.3f} です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>No skin friction is given, so the bond length is not checked.</source>
      <translation>周面摩擦抵抗が未入力のため、定着長は照査していません。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>It has no bond length, so its free length and cover are not known.</source>
      <translation>定着長が未入力のため、自由長と土被りは不明です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Length (m)</source>
      <translation>長さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>No skin friction is given, so the bond length is not found.</source>
      <translation>周面摩擦抵抗が未入力のため、定着長は求めていません。</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Angle from the level (°)</source>
      <translation>水平からの角度 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Spacing (m)</source>
      <translation>間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Free length (m)</source>
      <translation>自由長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Bond length (m)</source>
      <translation>定着長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Cover over the bond (m)</source>
      <translation>定着部の土被り (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Load on the tendon (kN)</source>
      <translation>テンドンの荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/design/anchors.py" />
      <source>Load on the plate (kN)</source>
      <translation>受圧板の荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/design/api.py" />
      <source>That case has no such works to size. Add them, with no size.</source>
      <translation>このケースには設計対象の対策工がありません。規模を空欄にして追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>Horizontal bores</source>
      <translation>横ボーリング工</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>A drainage well</source>
      <translation>集水井工</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>A drainage tunnel</source>
      <translation>排水トンネル工</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>That takes the water off the slip there. Lengthen the drained stretch, or add other works.</source>
      <translation>この区間ではすべり面上の水がなくなります。排水区間を延ばすか、他の対策工を追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>The drawdown needed is {depth:.2f} m. Usually trusted: {usual}.</source>
      <translation>必要な水位低下量は {depth:.2f} m です。一般に見込める低下量: {usual}。</translation>
    </message>
    <message>
      <location filename="../../engine/design/drains.py" />
      <source>No drain is trusted for so much. Enter a drawdown that is, and size other works for the rest.</source>
      <translation>これほどの水位低下を見込める地下水排除工はありません。見込める低下量を入力し、不足分は他の対策工で設計してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>As drawn, these earthworks lower F.</source>
      <translation>この形状の土工では Fs が低下します。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>That is with {change:+.2f} m, which moves {area:,.0f} m² of soil.</source>
      <translation>これは変更量 {change:+.2f} m、土工断面積 {area:,.0f} m² での値です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>F jumps past Fp at this size, as the earthworks change where the slip ends. A little less is not enough: check the slip's ends, and allow a margin.</source>
      <translation>土工によりすべり面の端部が変わるため、この規模で Fs が不連続に Fp を超えます。わずかでも小さいと不足します。すべり面の端部を確認し、余裕を見込んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>The other earthworks are enough without this row. Delete it.</source>
      <translation>この行がなくても、他の土工で足ります。削除してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>Earthworks {name} cut {cut:.1f} m² and fill {fill:.1f} m², so it is not clear which to size. Draw the cut and the fill as two rows, or set the kind to cut or fill.</source>
      <translation>土工 {name} は切土 {cut:.1f} m² と盛土 {fill:.1f} m² を含み、どちらを設計するか決まりません。切土と盛土を別の行に描くか、種類を切土または盛土にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>This slip has no neutral point, so earthworks do little for it. Try other works.</source>
      <translation>このすべり面には中立点がなく、土工の効果はわずかです。他の対策工を検討してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/earthworks.py" />
      <source>Cut uphill of the neutral point at chainage {chainage:.1f} m, and fill downhill of it.</source>
      <translation>追加距離 {chainage:.1f} m の中立点より山側で排土し、谷側で盛土してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/goal.py" />
      <source>The section has no slip. Draw one, with its section_id.</source>
      <translation>断面にすべり面がありません。section_id を付けて描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/goal.py" />
      <source>{name} is empty. Enter a value.</source>
      <translation>{name} が空です。値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>Give c and phi to every stratum, and to any fill.</source>
      <translation>すべての地層と盛土に c と phi を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>No search was made for a new slip.</source>
      <translation>新たなすべり面の探索は行っていません。</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>away from the works</source>
      <translation>対策工から離れた位置の</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>A new slip {where} has F = {factor:.3f} with the strata's strengths, under Fp. It runs from chainage {crown:.1f} to {toe:.1f} m: add it to the slips, and size the works again.</source>
      <translation>{where}新たなすべり面は、地層の強度定数で Fs = {factor:.3f} となり、Fp を下回ります。範囲は追加距離 {crown:.1f}～{toe:.1f} m です。すべり面に追加し、対策工を再設計してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>behind the cut</source>
      <translation>切土背後の</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>over the fill</source>
      <translation>盛土を乗り越える</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>through or under the fill</source>
      <translation>盛土内または盛土下を通る</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>over the piles</source>
      <translation>杭頭を乗り越える</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>under the piles</source>
      <translation>杭の下を通る</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>past the anchors</source>
      <translation>アンカーの背後を通る</translation>
    </message>
    <message>
      <location filename="../../engine/design/new_slips.py" />
      <source>beside the works</source>
      <translation>対策工付近の</translation>
    </message>
    <message>
      <location filename="../../engine/design/outcome.py" />
      <source>Not met: {check} is {value:,.{digits}f}, and should be {limits}.</source>
      <translation>照査 NG: {check} は {value:,.{digits}f} で、規定値（{limits}）を満たしません。</translation>
    </message>
    <message>
      <location filename="../../engine/design/outcome.py" />
      <source>This cannot reach Fp = {planned:.2f}. The most that it gives is F = {factor:.3f}.</source>
      <translation>この対策工では Fp = {planned:.2f} に達しません。最大でも Fs = {factor:.3f} です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/outcome.py" />
      <source>Slip {id} governs.</source>
      <translation>すべり面 {id} で決まります。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>A wedge pile needs the moduli of the mass and of the stable ground, and a cantilever pile that of the stable ground. Type them, or choose a shear pile.</source>
      <translation>くさび杭には移動層と不動層の変形係数が、抑え杭には不動層の変形係数が必要です。入力するか、せん断杭を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Give each pipe a diameter of at least twice its thickness, in metres.</source>
      <translation>鋼管の外径は肉厚の 2 倍以上とし、m 単位で入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>At the most that this pile may carry, F is {factor:.3f}.</source>
      <translation>この杭の許容荷重では Fs = {factor:.3f} です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>The pile is lengthened to {length:.2f} m, for its embedment.</source>
      <translation>根入れ長を確保するため、杭長を {length:.2f} m に延長しました。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Bending stress σ (kPa)</source>
      <translation>曲げ応力度 σ (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Shear stress τ (kPa)</source>
      <translation>せん断応力度 τ (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Load on the stable ground (kN)</source>
      <translation>不動層に作用する荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Load on the moving mass (kN)</source>
      <translation>移動層に作用する荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Spacing in diameters</source>
      <translation>杭間隔の杭径比</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>Embedment (m)</source>
      <translation>根入れ長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>The ground is not checked for yield: give the c and φ above and below the slip.</source>
      <translation>地盤の降伏は照査していません。移動層と不動層の c と φ を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/piles.py" />
      <source>The mass below the pile has F = {factor:.3f} on its own, under Fp, and may move away from it. Design a cantilever pile, or move the row uphill.</source>
      <translation>杭より谷側の土塊は単独で Fs = {factor:.3f} と Fp を下回り、杭から離れるおそれがあります。抑え杭として設計するか、杭列を山側へ移動してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/pipes.py" />
      <source>Wedge pile</source>
      <translation>くさび杭</translation>
    </message>
    <message>
      <location filename="../../engine/design/pipes.py" />
      <source>Cantilever pile</source>
      <translation>抑え杭</translation>
    </message>
    <message>
      <location filename="../../engine/design/pipes.py" />
      <source>Shear pile</source>
      <translation>せん断杭</translation>
    </message>
    <message>
      <location filename="../../engine/design/sizing.py" />
      <source>Every slip has the planned factor without these works.</source>
      <translation>この対策工がなくても、すべてのすべり面が計画安全率を満たします。</translation>
    </message>
    <message>
      <location filename="../../engine/design/sizing.py" />
      <source>At the unfavourable end of the range of strength:</source>
      <translation>強度定数の範囲の不利側では:</translation>
    </message>
    <message>
      <location filename="../../engine/design/sizing.py" />
      <source>At the unfavourable end of the range of strength, the size is {amount} in place of {chosen}.</source>
      <translation>強度定数の範囲の不利側では、必要な規模は {chosen} ではなく {amount} です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/sizing.py" />
      <source>With these works F is {factor:.3f}, under Fp = {planned:.2f}. Move them, or leave them out.</source>
      <translation>この対策工では Fs = {factor:.3f} で、Fp = {planned:.2f} を下回ります。位置を変えるか、除いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/sizing.py" />
      <source>The case “{name}” builds on this one, and has F = {factor:.3f} against Fp = {planned:.2f}.</source>
      <translation>このケースを基にするケース「{name}」は、Fp = {planned:.2f} に対して Fs = {factor:.3f} です。</translation>
    </message>
    <message>
      <location filename="../../engine/design/stored.py" />
      <source>Only anchors and piles are checked.</source>
      <translation>照査するのはアンカーと杭だけです。</translation>
    </message>
    <message>
      <location filename="../../engine/design/stored.py" />
      <source>It has no capacity to be checked for. Size it, or type its capacity.</source>
      <translation>照査する耐力がありません。設計するか、耐力を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/stored.py" />
      <source>No solved slip cuts this row, so there is nothing to check it against.</source>
      <translation>計算できたすべり面のいずれとも交差しないため、照査できません。</translation>
    </message>
    <message>
      <location filename="../../engine/design/stored.py" />
      <source>Its pipe is not known. Size it, or type its diameter and thickness.</source>
      <translation>鋼管の寸法が不明です。設計するか、外径と肉厚を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/supports.py" />
      <source>No slip cuts these rows. Put their heads on the mass, and aim them into it.</source>
      <translation>どの段もすべり面と交差しません。頭部を移動土塊上に置き、土塊の内部へ向けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/supports.py" />
      <source>Add or move rows so that every slip cuts some, or change their angle.</source>
      <translation>すべてのすべり面がいずれかの段と交差するよう、段を追加・移動するか、角度を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/design/supports.py" />
      <source>No slip cuts this row, so it has no force to give. Move it, or delete it.</source>
      <translation>この段はすべり面と交差せず、抑止力を発揮しません。移動するか、削除してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/api.py" />
      <source>Section {id}</source>
      <translation>断面 {id}</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/api.py" />
      <source>There is no observation. Give a study a slip, and one of its cases an f0.</source>
      <translation>観測条件がありません。すべり面を用意し、いずれかの検討ケースに f0 を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Take the fit to all the evidence: the observations narrow the curve to it.</source>
      <translation>全データによる推定値を推奨します。観測条件により、曲線上の範囲がこの値に絞られます。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>All the evidence</source>
      <translation>全データによる推定</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Take Yamagami and Ueta's pair: it alone makes this slip the critical one.</source>
      <translation>山上・植田法の値を推奨します。このすべり面が臨界すべり面となるのは、この値だけです。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Yamagami–Ueta</source>
      <translation>山上・植田法</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Poorly determined</source>
      <translation>決定精度が低い</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Take the thickness rule, as an assumption: neither the slip's shape nor the observations pick a pair, so check the works at both ends of the range.</source>
      <translation>層厚による c を仮定値として推奨します。すべり面の形状からも観測条件からも値が決まらないため、範囲の両端で対策工を照査してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/candidates.py" />
      <source>Thickness rule</source>
      <translation>層厚による c</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>A least factor sets no upper limit on the strength. Give one case an f0, or give tests.</source>
      <translation>安全率の下限だけでは強度の上限が決まりません。いずれかのケースに f0 を入力するか、試験値を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>Every strength along part of the curve fits equally well, and this is the middle of that part.</source>
      <translation>曲線の一部区間ではどの強度定数も同程度に適合します。この値はその区間の中央です。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>The evidence hardly narrows the curve, so this pair is not determined: use the range. A section of another thickness, or a test of φ, would narrow it.</source>
      <translation>データから曲線上の範囲がほとんど絞られず、この値は確定していません。範囲を使ってください。層厚の異なる断面か φ の試験値があれば、範囲を絞れます。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>Give a plausible range of c that starts between 0 and {limit:.2f} kPa, lower end first.</source>
      <translation>c の想定範囲は、下限を 0～{limit:.2f} kPa とし、下限、上限の順に入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>The thickness rule's c is beyond its end, at {limit:.2f} kPa. Give a plausible range of c.</source>
      <translation>層厚による c が曲線の端 ({limit:.2f} kPa) を超えています。c の想定範囲を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>c is assumed, not found: it is the thickness of the mass in metres, from 5 to 25.</source>
      <translation>c は逆算値ではなく仮定値で、移動土塊の層厚 (m) と同じ数値（5～25）です。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>c is assumed, not found: it is the middle of the plausible range.</source>
      <translation>c は逆算値ではなく仮定値で、想定範囲の中央値です。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>Nothing narrows the curve: every pair on it fits equally well.</source>
      <translation>曲線上の範囲を絞るデータがなく、どの組合せも同程度に適合します。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>the prior of c</source>
      <translation>c の事前分布</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>the prior of φ</source>
      <translation>φ の事前分布</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>the shape of {name}</source>
      <translation>{name} の形状</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>No strength makes it critical, so it may follow a weak bed.</source>
      <translation>どの強度定数でも臨界すべり面とならないため、弱層に沿っている可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>Left out: {name}.</source>
      <translation>除外: {name}。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>The evidence contradicts itself. The best strength misses, in standard deviations: {misses}. Check the water and the factor of each, or raise their errors.</source>
      <translation>データが互いに矛盾しています。最適な強度定数での残差（標準偏差の倍数）: {misses}。それぞれの地下水位と安全率を確認するか、誤差を大きくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>No single piece of evidence decides the answer.</source>
      <translation>単独で結果を左右するデータはありません。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/fit.py" />
      <source>Decided by these, each with how much wider the range of c would be without it: {names}.</source>
      <translation>結果を左右するデータと、それを除いたときの c の範囲の広がり: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/fitting/priors.py" />
      <source>It has no neighbouring surfaces to be compared with.</source>
      <translation>比較できる近傍のすべり面がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/archives.py" />
      <source>files</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <location filename="../../engine/formats/archives.py" />
      <source>levels of nesting</source>
      <translation>段の入れ子</translation>
    </message>
    <message>
      <location filename="../../engine/formats/archives.py" />
      <source>The archive {file} is damaged, or has a password. Download it again, or unpack it.</source>
      <translation>アーカイブ {file} は壊れているか、パスワードが付いています。ダウンロードし直すか、展開してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>No column is headed “water depth” or “slip depth”.</source>
      <translation>「水位深度」または「すべり面深度」という見出しの列がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>Another borehole has this name and another position.</source>
      <translation>同じ名前で位置の異なるボーリング孔があります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>Its rows differ in {field}. The first, {value:g}, is used.</source>
      <translation>行によって {field} が異なります。最初の値 {value:g} を使います。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>{file} gives “{x}” and “{y}”, and no CRS is set for them. Set “CRS of the table's coordinates” (CRS).</source>
      <translation>{file} の「{x}」と「{y}」の CRS が設定されていません。「表の座標の CRS」（CRS）を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>In this CRS, surveyors' X runs north and a GIS's runs east. “{column}” is read as {direction}: check the map, and set “Direction of X” (AXES) if it is wrong.</source>
      <translation>この CRS では、測量の X は北向き、GIS の X は東向きです。「{column}」を{direction}として読み込みます。地図を確認し、違う場合は「X の向き」（AXES）を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>northing</source>
      <translation>北方向の座標</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>easting</source>
      <translation>東方向の座標</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>The datum “{datum}” is not known. Set “CRS of the table's coordinates” (CRS).</source>
      <translation>測地系「{datum}」は不明です。「表の座標の CRS」(CRS) を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_table.py" />
      <source>{place}: the datum “{datum}” is not known, and is ignored.</source>
      <translation>{place}: 測地系「{datum}」は不明なため、無視します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>Version “{version}” of the format is not known. Check the values.</source>
      <translation>形式のバージョン「{version}」は不明です。値を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>The log gives the hole an angle of {angle:g}° from vertical. Its depths are kept as logged: if they are along the hole, multiply them by {factor:.3f}.</source>
      <translation>柱状図では、孔の角度が鉛直から {angle:g}° です。深度は記載のままとします。孔に沿った深度であれば {factor:.3f} 倍してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>A water level of 0.00 is set aside, as the log has deeper readings and 0.00 often stands for none. If the water did reach the collar, enter it.</source>
      <translation>柱状図に、より深い水位の記録があり、0.00 は水位なしを表すことが多いため、水位 0.00 は採用しません。実際に孔口まで達した場合は入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>The water level of 0.00 is kept, as the log has no deeper reading. It often stands for none: check the log.</source>
      <translation>柱状図に、より深い水位の記録がないため、水位 0.00 を採用します。水位なしを表すことが多いため、柱状図を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>{file}: {lon:g}°E {lat:g}°N is not in Japan. Correct the position.</source>
      <translation>{file}: 東経 {lon:g}°、北緯 {lat:g}° は日本の範囲外です。位置を修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>{file}: the datum (測地系) is “{code}”. Enter 0 for Tokyo, 1 for JGD2000, 2 for JGD2011 or 3 for JGD2024.</source>
      <translation>{file}: 測地系が「{code}」です。日本測地系は 0、JGD2000 は 1、JGD2011 は 2、JGD2024 は 3 を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>{file}: minutes and seconds of {axis} must be from 0 to 60.</source>
      <translation>{file}: {axis}の分と秒は 0 から 60 の範囲にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/from_xml.py" />
      <source>{file}, row {row}</source>
      <translation>{file}、{row} 行目</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>{file}: these columns are not read: {names}. To use one, head it “water depth”, “water elevation”, “slip depth” or “collar”.</source>
      <translation>{file}: 次の列は読み込んでいません: {names}。使うには、見出しを「water depth」「water elevation」「slip depth」「collar」のいずれかにしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>The values may be depths or elevations. Say which in the heading, or set “Water and slip levels are” (LEVELS).</source>
      <translation>値が深度か標高か判断できません。見出しに明記するか、「水位とすべり面の値」（LEVELS）を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>Elevations need a column headed “collar”.</source>
      <translation>標高を使うには、見出しが「collar」の列が必要です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>{file}: by the size of its values, “{column}” is read as {kind}.</source>
      <translation>{file}: 値の大きさから、「{column}」を{kind}として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>elevations</source>
      <translation>標高</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/levels.py" />
      <source>depths</source>
      <translation>深度</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>{file}: the position is missing.</source>
      <translation>{file}: 位置がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>{file}: the position ({x:g}, {y:g}) does not fit the CRS. Check the CRS, and which column is east.</source>
      <translation>{file}: 位置（{x:g}, {y:g}）が CRS に合いません。CRS と、どの列が東方向かを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>{file}: no ground is {collar:g} m high. Check the collar, and its unit.</source>
      <translation>{file}: 標高 {collar:g} m の地盤はあり得ません。孔口標高とその単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>A depth of {depth:g} m is unusual. Check its unit, and that it is no elevation.</source>
      <translation>深度 {depth:g} m は通常の範囲外です。単位と、標高でないことを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>The slip is outside the hole. Check its depth.</source>
      <translation>すべり面が孔の範囲外です。深度を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>No water reading is dated within the period.</source>
      <translation>期間内の日付の水位測定がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>A later reading found no water. The last level is used.</source>
      <translation>これより後の測定では水位がありませんでした。最後に測定された水位を使います。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>Not every reading has a date, so the latest is not certain.</source>
      <translation>日付のない測定があるため、最新の測定かどうかは確実ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>A water depth of {depth:g} m is outside the hole, and is left out.</source>
      <translation>水位深度 {depth:g} m は孔の範囲外のため、除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>On remote islands, a Tokyo datum position can be out by hundreds of metres.</source>
      <translation>離島では、日本測地系の位置が数百 m ずれることがあります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>Converted from the Tokyo datum, to within about 9 m.</source>
      <translation>日本測地系（旧測地系）から変換しました。誤差は約 9 m 以内です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/logs.py" />
      <source>JGD2000 position: the ground here moved by up to about 5 m in 2011.</source>
      <translation>JGD2000 の位置です。この地域の地盤は 2011 年に最大約 5 m 動いています。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/boreholes/reading.py" />
      <source>{file} holds no borehole log in the exchange XML. Choose the folder with the files named like BED0001.XML, or choose a table itself.</source>
      <translation>{file} にはボーリング交換用データ（XML）がありません。BED0001.XML のようなファイルのあるフォルダか、表のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/gml.py" />
      <source>cells</source>
      <translation>セル</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/gml.py" />
      <source>{file} is damaged, or is not GSI's DEM in JPGIS (GML): its {part} is missing or cannot be right. Download it again, in that format.</source>
      <translation>{file} は壊れているか、JPGIS (GML) 形式の国土地理院の DEM ではありません。{part} がないか、正しくありません。この形式でダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>Tiles: {tiles:,}. The DEM has {columns:,} × {rows:,} cells, of which {share:.1%} are NoData.</source>
      <translation>タイル数: {tiles:,}。DEM は {columns:,} × {rows:,} セルで、そのうち {share:.1%} が NoData です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>In cells of {cell:.2g} m, the tiles would make a DEM of {count:,} cells, which is too many. Import one area at a time, or leave out the finest tiles.</source>
      <translation>{cell:.2g} m のセルでは DEM が {count:,} セルとなり、多すぎます。範囲を分けてインポートするか、最も細かいタイルを除いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>The DEM is made of cells of several sizes ({shares}). The coarser are less accurate, and may meet the finer in a step: check any section that crosses a seam.</source>
      <translation>DEM に複数のセルサイズが混在しています（{shares}）。粗い部分は精度が低く、細かい部分との境界に段差が生じることがあります。境界を横切る断面を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>The output would replace {path}, which is one of the tiles. Choose another file.</source>
      <translation>出力先の {path} はタイルの 1 つです。別のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>The tiles are of several datums ({datums}), and are joined as they are. Their positions and heights may differ where the crust has moved: download them all again, if you can.</source>
      <translation>測地系の異なるタイル（{datums}）をそのまま結合しています。地殻変動のあった地域では位置と標高がずれることがあります。可能であれば、すべてダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>{file} has voids that are filled with 0, so all its cells of 0 count as NoData.</source>
      <translation>{file} は欠測が 0 で埋められているため、値が 0 のセルはすべて NoData とします。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/joining.py" />
      <source>{file} holds no elevations. Choose GSI's 数値標高モデル in JPGIS (GML), whose files are named like FG-GML-5339-76-90-DEM5A, or raster tiles.</source>
      <translation>{file} に標高がありません。JPGIS (GML) 形式の国土地理院の数値標高モデル（ファイル名の例: FG-GML-5339-76-90-DEM5A）か、ラスタのタイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/lattices.py" />
      <source>The coordinates of {file} do not fit its CRS, or that of the other tiles. Check it.</source>
      <translation>{file} の座標が、その CRS または他のタイルの CRS に合いません。確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} is an archive or a folder. If it holds GSI's DEM or other tiles, run “Import DEM” (importdem) on it, and use its output.</source>
      <translation>{file} は書庫またはフォルダです。国土地理院の DEM などのタイルであれば、「DEM のインポート」(importdem) を実行し、その出力を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>There is no file {file}. Check the path.</source>
      <translation>ファイル {file} がありません。パスを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} is left out: it is not GSI's DEM, or it is damaged.</source>
      <translation>{file} は国土地理院の DEM ではないか壊れているため、除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} cannot be read as a raster ({reason}). Remove it, or get it again.</source>
      <translation>{file} をラスタとして読み込めません（{reason}）。除くか、入手し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} is left out: it is a picture, not a grid of elevations.</source>
      <translation>{file} は標高のグリッドではなく画像のため、除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} has no position on the map. Put its world file beside it.</source>
      <translation>{file} に地図上の位置がありません。同じ場所にワールドファイルを置いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/sources.py" />
      <source>{file} has no CRS. Give it to “Import DEM” as “CRS of tiles that have none”.</source>
      <translation>{file} に CRS がありません。「DEM のインポート」の「CRS のないタイルの CRS」に指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/dem/spool.py" />
      <source>The input</source>
      <translation>入力</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} cannot be opened ({reason}). Close it in other programs.</source>
      <translation>{file} を開けません（{reason}）。他のプログラムで開いていれば閉じてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} is empty. Save it again.</source>
      <translation>{file} は空です。保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file} is not a text file, or it is damaged. Save it again.</source>
      <translation>{file} はテキストファイルでないか、壊れています。保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>“{encoding}” is not an encoding. Use one such as UTF-8, CP932 or CP1252.</source>
      <translation>「{encoding}」という文字コードはありません。UTF-8、CP932、CP1252 などを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file}, row {row}: the text is not valid {encoding}. Save the file as UTF-8, or name its true encoding.</source>
      <translation>{file}、{row} 行目: {encoding} として読めない文字があります。UTF-8 で保存するか、正しい文字コードを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/files.py" />
      <source>{file}, row {row}: the encoding is not certain. As {encoding} it reads “{text}”. If that is wrong, name the encoding or save the file as UTF-8.</source>
      <translation>{file}、{row} 行目: 文字コードを確定できません。{encoding} として読むと「{text}」です。違う場合は、文字コードを指定するか UTF-8 で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a DXF drawing</source>
      <translation>DXF 図面</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>Import section</source>
      <translation>断面を取り込む</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a SIMA survey</source>
      <translation>SIMA 測量データ</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a DEM of GSI</source>
      <translation>国土地理院の DEM</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>Import DEM</source>
      <translation>DEM のインポート</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a borehole log</source>
      <translation>ボーリング柱状図</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>Import boreholes</source>
      <translation>ボーリング孔を取り込む</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a ShakeMap grid</source>
      <translation>ShakeMap のグリッド</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>Import shaking</source>
      <translation>地震動のインポート</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>a K-NET or KiK-net record</source>
      <translation>K-NET または KiK-net の記録</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>This is {format}, which is not read here. Open it with “{algorithm}” ({id}).</source>
      <translation>これは{format}で、ここでは読み込めません。「{algorithm}」({id}) で開いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>PDF is not read: ask for the table as xlsx or CSV, or the drawing as DXF.</source>
      <translation>PDF は読み込めません。表は xlsx か CSV、図面は DXF で入手してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A DWG or a binary DXF is not read: save it as a text (ASCII) DXF.</source>
      <translation>DWG とバイナリ DXF は読み込めません。テキスト (ASCII) 形式の DXF で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>Jw_cad's JWW is not read: save it as DXF.</source>
      <translation>Jw_cad の JWW は読み込めません。DXF で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>SXF is not read: save it as DXF.</source>
      <translation>SXF は読み込めません。DXF で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>DocuWorks is not read: ask for the table as xlsx or CSV, or the drawing as DXF.</source>
      <translation>DocuWorks 文書は読み込めません。表は xlsx か CSV、図面は DXF で入手してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>An old Excel workbook (xls), or one with a password, is not read: save it as xlsx or CSV, without a password.</source>
      <translation>旧形式 (xls) やパスワード付きの Excel ブックは読み込めません。パスワードなしの xlsx か CSV で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A workbook in ods, xlsb or Numbers is not read: save it as xlsx or CSV.</source>
      <translation>ods、xlsb、Numbers のブックは読み込めません。xlsx か CSV で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A Word or PowerPoint document is not read: copy its table to a workbook (xlsx).</source>
      <translation>Word や PowerPoint の文書は読み込めません。表をブック (xlsx) にコピーしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>An archive in 7z, RAR or LZH is not read: unpack it first.</source>
      <translation>7z、RAR、LZH の書庫は読み込めません。先に展開してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A TIFF is not read here. Give a DEM to “Build sections” (buildsections), and trace a scanned drawing in CAD.</source>
      <translation>TIFF はここでは読み込めません。DEM は「断面の作成」(buildsections) に指定し、スキャンした図面は CAD でトレースしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A picture is not read: trace it in CAD and save it as DXF.</source>
      <translation>画像は読み込めません。CAD でトレースし、DXF で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A GIS layer needs no import: add it to the project, and give it to the analysis.</source>
      <translation>GIS のレイヤはインポート不要です。プロジェクトに追加し、解析に指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A point cloud (LAS or LAZ) is not read: make a DEM of it first.</source>
      <translation>点群 (LAS、LAZ) は読み込めません。先に DEM を作成してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>A web page (HTML) is not read: open it in Excel and save it as xlsx.</source>
      <translation>Web ページ (HTML) は読み込めません。Excel で開き、xlsx で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/kinds.py" />
      <source>This kind of XML is not read here. If it holds a table, save that as xlsx or CSV.</source>
      <translation>この種類の XML はここでは読み込めません。表であれば、xlsx か CSV で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/limits.py" />
      <source>{file} has more than {limit:,} {things}. Split it into smaller parts.</source>
      <translation>{file} の{things}の数が {limit:,} を超えています。小さく分割してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/limits.py" />
      <source>{file} is larger than the limit of {limit} MB. Split it, or cut it down.</source>
      <translation>{file} は上限の {limit} MB を超えています。分割するか、小さくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/jma.py" />
      <source>{file}: two columns of rain belong to one station. Keep one, or rename it.</source>
      <translation>{file}: 1 つの観測所に雨量の列が 2 つあります。1 つにするか、名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/jma.py" />
      <source>{file}, row {row}: there are more values than headings. Correct it.</source>
      <translation>{file} の {row} 行目: 見出しより多くの値があります。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/marks.py" />
      <source>the rain is provisional (*), and is used as it is.</source>
      <translation>雨量は暫定値 (*) で、そのまま使用します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/marks.py" />
      <source>the rain lacks a few readings (準正常値), and is used as it is.</source>
      <translation>雨量は資料の一部が欠けた値（準正常値）で、そのまま使用します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/marks.py" />
      <source>the rain lacks many readings (資料不足値), so more may have fallen than is used.</source>
      <translation>雨量は資料が多く欠けた値（資料不足値）で、実際の雨量はこれより多い可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/marks.py" />
      <source>missing rain is taken as none.</source>
      <translation>欠測の雨量は 0 とみなします。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/marks.py" />
      <source>The flag “{flag}” is not known. Check the value, and empty the flag.</source>
      <translation>フラグ「{flag}」は不明です。値を確認し、フラグを空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/mlit.py" />
      <source>{file} is “{title}”, which is not rain. Download the station's 雨量.</source>
      <translation>{file} は「{title}」で、雨量ではありません。観測所の雨量をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>The value is missing. Fill it in.</source>
      <translation>値がありません。入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{file} has the gauges {names}, and no section names one of them. Type one in GAUGE, or give the sections a field gauge.</source>
      <translation>{file} には観測所 {names} がありますが、どの断面もそのいずれも指定していません。GAUGE に入力するか、断面にフィールド gauge を追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{file}: “{column}” is a running total. Give the rain of each step.</source>
      <translation>{file}: 「{column}」は累加雨量です。時間間隔ごとの雨量を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{file} has more than {limit:,} rows for one gauge. Keep the storm and the days before it, or use longer steps.</source>
      <translation>{file} には 1 観測所あたり {limit:,} 行を超えるデータがあります。対象の降雨とその前の数日に絞るか、時間間隔を長くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>The rain is negative ({value:g}). Correct it.</source>
      <translation>雨量が負の値です（{value:g}）。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>The rain is missing. Fill it in, or set GAPS to take gaps as dry.</source>
      <translation>雨量が欠測です。値を入力するか、GAPS で欠測を無降雨として扱うよう指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>Such values in all: {count}.</source>
      <translation>該当する値は全部で {count} 件です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{value:g} mm is more than has ever fallen in such a step. Check the units of time and rain, and remove any code for a missing value.</source>
      <translation>{value:g} mm は、この時間間隔の観測史上の最大雨量を超えています。時間と雨量の単位を確認し、欠測を表す数値があれば取り除いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{place}: the rain never falls and ends at {last:g} mm, like a running total. It is read as the rain of each step, {total:g} mm in all. If it is a running total, give its differences.</source>
      <translation>{place}: 雨量が一度も減らずに {last:g} mm で終わっており、累加雨量のようです。各ステップの雨量として読み込み、合計は {total:g} mm になります。累加雨量であれば差分を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/records.py" />
      <source>{place}: the steps are not hours, and each value is read as the rain of its own step. If it is an intensity, add (mm/h) to the heading.</source>
      <translation>{place}: 時間間隔が 1 時間ではありません。各値はその間隔の雨量として読み込みます。降雨強度であれば、見出しに (mm/h) を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>Stop, and name the row</source>
      <translation>中止して該当行を示す</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>Take gaps as dry</source>
      <translation>欠測を無降雨とする</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>Steps are uneven: a row holds all the rain since the last</source>
      <translation>不等間隔とする（各行は前の行からの全雨量）</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>{file} has no column of times. Head one “time” or “hours”, or name it in TIME_FIELD.</source>
      <translation>{file} に時刻の列がありません。見出しを「日時」または「経過時間」にするか、TIME_FIELD で列を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>{file} has months and days but no years. Add a column headed “year”.</source>
      <translation>{file} には月と日がありますが、年がありません。「年」の列を加えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>The year, month and day make no date. Write them like 2024, 7 and 1.</source>
      <translation>年・月・日が日付になりません。2024、7、1 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>One row does not show the length of a step. Give two or more.</source>
      <translation>1 行だけでは時間間隔が分かりません。2 行以上にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>There is a gap of {gap:.4g} h before this row, where the usual step is {usual:.4g} h.</source>
      <translation>この行の前に {gap:.4g} 時間の空白があります（通常の間隔は {usual:.4g} 時間）。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>Gaps are taken as dry ({count} in all).</source>
      <translation>欠測を無降雨として扱います（全 {count} か所）。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>Add the missing rows, or say in GAPS what a gap means.</source>
      <translation>欠けている行を追加するか、GAPS で欠測の扱いを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>As the steps are uneven, each row holds all the rain since the last.</source>
      <translation>時間間隔が不規則なため、各行を前の行からの全雨量として扱います。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>The time is earlier than that of row {row}. Sort the table, oldest first.</source>
      <translation>時刻が {row} 行目より前です。表を古い順に並べ替えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>The time is a duplicate of that of row {row}. Keep one row, or tell the gauges apart in a column section_id.</source>
      <translation>時刻が {row} 行目と重複しています。1 行だけ残すか、section_id 列で観測所を区別してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>The time is too far off. Correct it.</source>
      <translation>時刻が大きく外れています。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/rain/steps.py" />
      <source>The time is not written like those above it. Write them all alike.</source>
      <translation>時刻の書式が上の行と異なります。書式を統一してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>elements</source>
      <translation>要素</translation>
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>{file}, row {row}: the file uses XML entities, which are not expanded for safety. Write their text in place.</source>
      <translation>{file}、{row} 行目: XML の実体参照が使われていますが、安全のため展開しません。内容を直接書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/safe_xml.py" />
      <source>{file}, row {row}: the XML is cut short or damaged ({reason}).</source>
      <translation>{file}、{row} 行目: XML が途中で切れているか、壊れています（{reason}）。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>Its pressure q is not given. Fill it in the loads.</source>
      <translation>荷重強度 q がありません。荷重レイヤに入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>Fill in gamma, c and phi of these strata before an analysis: {names}.</source>
      <translation>解析の前に、次の地層の gamma、c、phi を入力してください: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>{place}: {names} lie over one another, and a section takes one of them. Name it under {parameter}, or delete the others.</source>
      <translation>{place}: {names} が重なっていますが、断面に使えるのは 1 本です。{parameter} に名前を指定するか、ほかの線を削除してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>{place}: no ground line was found. Head its column “ground” or “elevation”, or give its name under “Name of the ground” (GROUND_NAME).</source>
      <translation>{place}: 地表線が見つかりません。列の見出しを「地表」か「標高」にするか、「地表線の名前」（GROUND_NAME）に名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>The ground is {length:.1f} m long and lies between {low:.1f} and {high:.1f} m, which is unusual. Check the unit, the scales and the offsets.</source>
      <translation>地表線は長さ {length:.1f} m、標高 {low:.1f}～{high:.1f} m で、通常の範囲から外れています。単位、縮尺、オフセットを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>It lies beyond the ends of the ground.</source>
      <translation>地表線の範囲の外にあります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>It stops under the ground, and analyses continue it level.</source>
      <translation>地中で途切れています。解析では水平に延長します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/assembly.py" />
      <source>It strays far from the ground. Check for depths, or for marks such as -9999.</source>
      <translation>地表から大きく離れています。深度や、-9999 などの欠測値が入っていないか確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/dxf_check.py" />
      <source>entities</source>
      <translation>図形</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/dxf_check.py" />
      <source>{file}, row {row}: the DXF is cut short or damaged. Save it again from CAD.</source>
      <translation>{file} の {row} 行目: DXF が途中で切れているか、壊れています。CAD から保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/dxf_entities.py" />
      <source>vertices</source>
      <translation>頂点</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/dxf_entities.py" />
      <source>Reading DXF needs GDAL's Python package, osgeo. Install it, or use a table.</source>
      <translation>DXF の読み込みには GDAL の Python パッケージ osgeo が必要です。インストールするか、表を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/dxf_entities.py" />
      <source>{file} cannot be read as DXF ({reason}). Save it again from CAD.</source>
      <translation>{file} を DXF として読み込めません（{reason}）。CAD から保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{file} has no lines on a layer named like “ground” or “地表”. Give the layer under “Name of the ground” (GROUND_NAME). The layers are: {names}.</source>
      <translation>{file} には、「ground」や「地表」のような名前の画層に線がありません。「地表線の名前」（GROUND_NAME）に画層を指定してください。画層: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{file}, layer “{layer}”</source>
      <translation>{file} の画層「{layer}」</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>A spline has only fit points, which are joined by straight lines.</source>
      <translation>フィット点だけのスプラインがあるため、フィット点を直線で結びます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{file}: these layers are frozen or off, and are left out: {names}. To read one, give its name under the names of the lines.</source>
      <translation>{file}: 次の画層はフリーズまたは非表示のため、除外します: {names}。読み込むには、線の名前にその画層名を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{file}: invisible entities are left out, on these layers: {names}.</source>
      <translation>{file}: 次の画層の非表示の図形は除外します: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>In {file}, the ground is a line in 3D, not a drawing of a section. Flatten it, or load the file as a layer, give it a section_id and use it as the sections.</source>
      <translation>{file} の地表線は 3 次元の線で、断面図ではありません。平面化するか、ファイルをレイヤとして読み込み、section_id を付けて断面として使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>The drawing's unit is taken as {unit:g} m, which makes the ground {length:.1f} m long. If that is wrong, set the unit and the scales.</source>
      <translation>図面の単位を {unit:g} m とみなしました。地表線の長さは {length:.1f} m になります。違う場合は、単位と縮尺を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>If the drawing is at paper size, its note “{note}” makes the ground {implied:.1f} m long, not {length:.1f} m. If so, set the unit to millimetres and the horizontal and vertical scales as noted.</source>
      <translation>図面が用紙寸法で描かれている場合、注記「{note}」によれば地表面の長さは {length:.1f} m ではなく {implied:.1f} m です。その場合は単位をミリメートルにし、横と縦の縮尺を注記どおりに設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>The note “{note}” lies at an elevation of {level:.1f} m. Set the elevation offset so that the datum line has its true level.</source>
      <translation>注記「{note}」が標高 {level:.1f} m の位置にあります。基準線が正しい標高になるよう、標高のオフセットを設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>The drawing notes scales of 1:{horizontal:g} across and 1:{vertical:g} up. Set the horizontal and vertical scales, or every slope is wrong.</source>
      <translation>図面には横 1:{horizontal:g}、縦 1:{vertical:g} の縮尺が記されています。横と縦の縮尺を設定しないと、すべての勾配が誤りになります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>Lines branch here, and are cut at the branch. Draw each one whole.</source>
      <translation>線が分岐しているため、分岐点で切りました。それぞれを 1 本の線として描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>Gaps of up to {gap:.2f} m are bridged.</source>
      <translation>最大 {gap:.2f} m の隙間をつなぎました。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{count} small pieces are left out as marks.</source>
      <translation>小さな図形 {count} 個を記号とみなして除外しました。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>Of a closed outline, only the top is used.</source>
      <translation>閉じた図形は上面だけを使います。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_dxf.py" />
      <source>{place}: texts that give {names} are not clear, and are left out.</source>
      <translation>{place}: {names} を示す文字が明確でないため、除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_landxml.py" />
      <source>“{name}” is the only surface, and is taken as the ground.</source>
      <translation>面は「{name}」だけのため、これを地表面とします。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_landxml.py" />
      <source>{file} has no ground in a profile (ProfSurf) or a cross section (CrossSectSurf). Export those too. A TIN is not read: make a DEM of it, and use “Build sections”.</source>
      <translation>{file} の縦断 (ProfSurf) にも横断 (CrossSectSurf) にも地盤線がありません。それらも出力してください。TIN は読み込めないため、DEM を作成して「断面の作成」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_landxml.py" />
      <source>{place}: the unit “{unit}” is not known. Export the file in metres.</source>
      <translation>{place}: 単位「{unit}」は不明です。メートル単位で出力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_landxml.py" />
      <source>The points are not pairs of distance and elevation. Export the file again.</source>
      <translation>点が距離と標高の組になっていません。ファイルを出力し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>rows</source>
      <translation>行</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{file}: the records {codes} are not read. If they hold the section, export it as a table of chainage and elevation.</source>
      <translation>{file}: レコード {codes} は読み込んでいません。断面が含まれる場合は、追加距離と標高の表として出力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{file} has no two points with heights. Export the survey with its heights.</source>
      <translation>{file} には標高のある点が 2 点以上ありません。標高を含めて測量データを出力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{file}: these routes have no heights, and are left out: {names}.</source>
      <translation>{file}: 次の路線は標高がないため、除外します: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>The point {name} has no coordinates. Export them with the route.</source>
      <translation>点 {name} に座標がありません。路線とともに座標も出力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{file}, row {row}: the SIMA file is cut short or damaged. Export it again.</source>
      <translation>{file} の {row} 行目: SIMA ファイルが途中で切れているか、壊れています。出力し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{place}: these points have no height, and are left out: {names}.</source>
      <translation>{place}: 次の点は標高がないため、除外します: {names}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{place}: the points do not follow one line. Export only those of the section, or join them as a route (路線).</source>
      <translation>{place}: 点が 1 本の線に沿っていません。断面の点だけを出力するか、路線として結んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_sima.py" />
      <source>{place}: the points stray up to {offset:.1f} m from a straight line, and chainage is measured from point to point. Check that all belong to the section.</source>
      <translation>{place}: 点が直線から最大 {offset:.1f} m ずれており、追加距離は点間の距離で測ります。すべてが断面の点であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_table.py" />
      <source>{file}: “{name}” and “{other}” differ only in case, and are read as one section.</source>
      <translation>{file}: 「{name}」と「{other}」は大文字と小文字だけが異なるため、1 つの断面として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/from_table.py" />
      <source>{file}: “{name}” and “{other}” differ only in case. Their chainages do not follow on, so they are read as two sections.</source>
      <translation>{file}: 「{name}」と「{other}」は大文字と小文字だけが異なりますが、追加距離が連続しないため、2 つの断面として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/ground_column.py" />
      <source>{file}: “{column}” may be the ground, but so may “{other}”. Head the right one “elevation”, or give it under “Name of the ground” (GROUND_NAME).</source>
      <translation>{file}: 「{column}」と「{other}」のどちらが地表面か決まりません。正しいほうの見出しを「elevation」にするか、「地表線の名前」(GROUND_NAME) に指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/ground_column.py" />
      <source>{file} seems to hold map coordinates x, y and z. Add a column headed “chainage” with the distance along the section.</source>
      <translation>{file} は地図座標 x、y、z の表のようです。断面に沿った距離を「追加距離」という列に追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/ground_column.py" />
      <source>{file} has both stations and offsets. Head the one that runs along the section “chainage”, and the one that tells sections apart “section”.</source>
      <translation>{file} には測点と離れの両方があります。断面に沿うほうの見出しを「chainage」、断面を区別するほうを「section」にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as the ground.</source>
      <translation>「{name}」を地表面として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as a slip.</source>
      <translation>「{name}」をすべり面として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as the water table.</source>
      <translation>「{name}」を地下水位として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as the top of a stratum.</source>
      <translation>「{name}」を地層の上面として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as a load.</source>
      <translation>「{name}」を荷重として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>Its values are depths below the ground.</source>
      <translation>値は地表からの深度です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>“{name}” is read as a confined head.</source>
      <translation>「{name}」を被圧水頭として読み込みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>{file}: these are not known as ground, slip, water or strata, and are left out: {names}. To read one, give its name under the names of the lines.</source>
      <translation>{file}: 次のものは地表、すべり面、地下水位、地層のいずれとも判断できないため、除外します: {names}。読み込むには、線の名前の欄に指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/lines.py" />
      <source>Strata are given by their tops: name the bottom of one after the stratum below it.</source>
      <translation>地層は上面で与えます。ある地層の下面には、その下の地層の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/long_table.py" />
      <source>The value changes along one line. Give each line its own name.</source>
      <translation>1 本の線の途中で値が変わっています。線ごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/reading.py" />
      <source>{file} has no layer, column or line named {names}. Check the spelling.</source>
      <translation>{file} には {names} という画層、列、線がありません。名前を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/table_columns.py" />
      <source>The chainage of “{name}” turns back. Sort its rows, use the distance from the start, and give each line and each section its own name.</source>
      <translation>「{name}」の追加距離が逆戻りしています。行を並べ替え、起点からの距離を使い、線と断面ごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/to_dxf.py" />
      <source>Chainage (m)</source>
      <translation>追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/to_dxf.py" />
      <source>Elevation (m)</source>
      <translation>標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/wide_table.py" />
      <source>{place}: the ground has no elevation, so it runs straight past.</source>
      <translation>{place}: 地表の標高がないため、前後の点を直線で結びます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/sections/wide_table.py" />
      <source>{file}: “{column}” is read as elevations, on average {cover:.1f} m below the ground, but could be depths. Add “depth” to the heading if it is, or “elevation” if it is not.</source>
      <translation>{file}: 「{column}」を標高として読み込みます（平均で地表下 {cover:.1f} m）が、深度の可能性もあります。深度なら見出しに「深度」を、標高なら「標高」を加えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>{file} is neither a K-NET or KiK-net record in ASCII or CSV format, nor a table. Save it as CSV with the columns “time (s)” and “acceleration (gal)”.</source>
      <translation>{file} は、ASCII または CSV 形式の K-NET・KiK-net の記録でも、表でもありません。「time (s)」と「acceleration (gal)」の列をもつ CSV で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>{file} leads to more than one station or earthquake: {names}. Unpack it, and choose the file of one.</source>
      <translation>{file} には複数の観測点または地震が含まれます: {names}。展開して、1 つのファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>{file}: a component is cut short or damaged. Download it again.</source>
      <translation>{file}: 途中で切れているか、壊れている成分があります。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>The time is not later than that of the row before. Correct it.</source>
      <translation>時刻が前の行より後になっていません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>{file} names no unit of acceleration, so {unit} is taken from PGA_UNIT.</source>
      <translation>{file} に加速度の単位がないため、PGA_UNIT の {unit} を使用します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/accelerograms.py" />
      <source>{file}: the columns {names} are not understood. Head them “time (s)” and either “acceleration (gal)”, or “NS (gal)” and “EW (gal)”; g and m/s2 serve too.</source>
      <translation>{file}: 列 {names} を解釈できません。見出しを「time (s)」と、「acceleration (gal)」または「NS (gal)」「EW (gal)」にしてください。g と m/s2 も使えます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/components.py" />
      <source>{file}: the heading “{column}” is not understood. Write it like “acc NS (gal)”, in gal, g, %g or m/s2.</source>
      <translation>{file}: 見出し「{column}」を解釈できません。「acc NS (gal)」のように、gal、g、%g、m/s2 のいずれかで書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/components.py" />
      <source>{file}: “{one}” and “{other}” hold the same component. Keep one.</source>
      <translation>{file}: 「{one}」と「{other}」は同じ成分です。1 つにしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/knet.py" />
      <source>{file}: the record is cut short or damaged, so its stated peak is not checked.</source>
      <translation>{file}: 記録が途中で切れているか壊れているため、ヘッダの最大値は照合していません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/knet.py" />
      <source>{file}: the header gives a peak of {stated:g} gal, but the samples give {found:.4g} gal. Download the record again.</source>
      <translation>{file}: ヘッダの最大加速度は {stated:g} gal ですが、波形からは {found:.4g} gal となります。記録をダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/knet_csv.py" />
      <source>{file}: the record is cut short or has lost rows, so its peak may be too low.</source>
      <translation>{file}: 記録が途中で切れているか行が欠けているため、最大加速度が過小な可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/reading.py" />
      <source>{file} holds no ShakeMap grid.xml, no K-NET or KiK-net record in ASCII or CSV format, and no table of stations. Choose one of those.</source>
      <translation>{file} には、ShakeMap の grid.xml、ASCII または CSV 形式の K-NET・KiK-net の記録、観測点の表のいずれもありません。いずれかを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/reading.py" />
      <source>The stations recorded {count} different earthquakes ({events}). Filter them by the field event, or their PGA will be mixed.</source>
      <translation>観測点の記録に {count} 個の異なる地震 ({events}) が含まれています。フィールド event で絞り込まないと、PGA が混ざります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/reading.py" />
      <source>There is more than one ShakeMap grid, such as {file}. Choose one file.</source>
      <translation>ShakeMap のグリッドが複数あります（{file} など）。ファイルを 1 つ選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file} is not a ShakeMap grid. Choose the event's grid.xml.</source>
      <translation>{file} は ShakeMap のグリッドではありません。その地震の grid.xml を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file} has no PGA. Choose the event's grid.xml.</source>
      <translation>{file} には PGA がありません。その地震の grid.xml を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file} gives PGA in “{unit}”, which is not known. Use a grid in %g.</source>
      <translation>{file} の PGA の単位「{unit}」には対応していません。%g のグリッドを使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file}: the grid's row “{text}” is not {count} numbers. Download the file again.</source>
      <translation>{file}: グリッドの行「{text}」が {count} 個の数値になっていません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file} has {found} grid points and should have {wanted:.0f}. Download it again.</source>
      <translation>{file} の格子点は {wanted:.0f} 個のはずですが、{found} 個です。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/shakemap.py" />
      <source>{file}: “{part}” is missing or damaged. Download the file again.</source>
      <translation>{file}: 「{part}」がないか、壊れています。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>This is not a longitude or latitude. Give decimal degrees.</source>
      <translation>経度または緯度の値ではありません。十進の度で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>The station has only vertical or borehole records. Add its NS and EW files, or NS2 and EW2 for KiK-net.</source>
      <translation>この観測点には上下動または地中の記録しかありません。NS と EW（KiK-net では NS2 と EW2）のファイルを追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>{file}: no column is headed “pga”, “pga NS” or “pga EW”. Rename one of: {found}.</source>
      <translation>{file}: 見出しが「pga」「pga NS」「pga EW」の列がありません。次のいずれかの名前を変えてください: {found}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>{file}: several columns hold PGA ({names}). Keep one, or head them NS and EW.</source>
      <translation>{file}: PGA の列が複数あります（{names}）。1 つにするか、見出しに NS と EW を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>The component is not known. Write NS, EW or UD.</source>
      <translation>成分が不明です。NS、EW、UD のいずれかを書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>The station's PGA is empty or negative.</source>
      <translation>観測点の PGA が空か、負の値です。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>Only one horizontal component was found, so the PGA may be too low.</source>
      <translation>水平成分が 1 つしかないため、PGA が過小の可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/shaking/stations.py" />
      <source>The table's own PGA is used, and is not the greater horizontal peak.</source>
      <translation>表に記載された PGA を使用しますが、これは水平 2 成分の大きいほうの最大値ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>{file}: columns read: {used}. Not read: {others}.</source>
      <translation>{file}: 読み込んだ列: {used}。読み込まなかった列: {others}。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>A depth from the ground (GL) is not expected in this column.</source>
      <translation>この列には地表面からの深度（GL）は書けません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>This is an elevation, and the ground elevation is not known. Add it.</source>
      <translation>この値は標高ですが、地盤高が分かりません。地盤高を追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>Only some times have a time zone. Write them all alike.</source>
      <translation>一部の時刻にだけタイムゾーンがあります。書き方をそろえてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>The number is too large. Correct it.</source>
      <translation>数値が大きすぎます。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>{file}: the unit “{unit}” of the column “{column}” is not known here.</source>
      <translation>{file}: 列「{column}」の単位「{unit}」はここでは使えません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>Use one of: {units}.</source>
      <translation>次のいずれかを使ってください: {units}</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>Write its unit in the heading, or set “Unit of the file” (UNIT).</source>
      <translation>見出しに単位を書くか、「ファイルの単位」(UNIT) を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>{file}: “{column}” has no known unit, and “{sign}” is not in metres.</source>
      <translation>{file}: 「{column}」の単位が不明で、「{sign}」はメートル単位ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>It is ignored.</source>
      <translation>この単位は無視します。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>In “{value}”, the mark may set off decimals or thousands. Write the number without a thousands mark, or with one more decimal.</source>
      <translation>「{value}」の記号は、小数点とも桁区切りとも読めます。桁区切りを外すか、小数をもう 1 桁書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>{place}: negative values are read as below the ground.</source>
      <translation>{place}: 負の値は地表面より下として読みます。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/cells.py" />
      <source>Most depths are negative, which means above the ground. Write depths as positive numbers, or like GL-5.2 and GL+0.3.</source>
      <translation>深度の大半が負で、地表面より上を意味します。深度は正の数か、GL-5.2、GL+0.3 の形で書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/degrees.py" />
      <source>Minutes and seconds must be from 0 to 60.</source>
      <translation>分と秒は 0～60 にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/degrees.py" />
      <source>The column before has decimals, so this would count twice. Keep one of them.</source>
      <translation>前の列に小数があるため、二重に数えることになります。どちらか一方にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/degrees.py" />
      <source>Write the whole column in decimal degrees, or like 135°29′02.6″.</source>
      <translation>列全体を十進度か、135°29′02.6″ の形式で書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/degrees.py" />
      <source>The degrees or minutes are whole, and column {number} is not read. If it holds their rest, head the columns like “lat deg”, “lat min” and “lat sec”. If not, delete it.</source>
      <translation>度または分が整数で、{number} 列目は読み込まれません。その列が残りの桁であれば、見出しを「緯度_度」「緯度_分」「緯度_秒」のようにしてください。そうでなければ列を削除してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/delimited.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the row is damaged.</source>
      <translation>{file}、{row} 行目: 引用符が閉じていないか、行が壊れています。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/headers.py" />
      <source>{file}, row {row}: no column is headed {names}. Rename one of: {found}.</source>
      <translation>{file}、{row} 行目: 見出しが {names} の列がありません。次のいずれかの見出しを変更してください: {found}</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/numerals.py" />
      <source>“{value}” is not a number. Correct it.</source>
      <translation>「{value}」は数値ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>Only {file} is read, though these sheets have such columns too: {names}.</source>
      <translation>{file} だけを読みました。次のシートにも同じ列があります: {names}</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>{file} has no sheet “{sheet}”. Its sheets are: {names}.</source>
      <translation>{file} にシート「{sheet}」はありません。シートは次のとおりです: {names}</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>{file} has no rows of data under its header.</source>
      <translation>{file} の見出しの下にデータの行がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>{file}, row {row}: {count} columns are headed “{name}”. Keep one.</source>
      <translation>{file}、{row} 行目: 見出しが「{name}」の列が {count} 列あります。1 列にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>{file}, row {row}: this row of totals is left out.</source>
      <translation>{file}、{row} 行目: 合計の行なので除きました。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/reading.py" />
      <source>The row has {count} values under {width} headings. Check for a decimal comma or a separator too many or too few.</source>
      <translation>見出しが {width} 列なのに、この行には値が {count} 個あります。小数点のカンマや、区切り文字の過不足を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/times.py" />
      <source>“{value}” is not a date or time. Write it like 2024-01-31 13:00.</source>
      <translation>「{value}」は日時ではありません。2024-01-31 13:00 のように書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/times.py" />
      <source>“{value}” is not a time of day. Write it like 13:00.</source>
      <translation>「{value}」は時刻ではありません。13:00 のように書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/times.py" />
      <source>“{value}” may have the day or the month first. Write the year first, like 2024-01-31.</source>
      <translation>「{value}」は日と月の順序が分かりません。2024-01-31 のように年から書いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/xlsx.py" />
      <source>{file} is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.</source>
      <translation>{file} は壊れているか、xlsx ブックではありません。xlsx または CSV で保存し直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/formats/tables/xlsx.py" />
      <source>=formula without a saved value</source>
      <translation>=計算結果が保存されていない数式</translation>
    </message>
    <message>
      <location filename="../../engine/keywords.py" />
      <source>{name} is “{value}”. Choose one of: {options}.</source>
      <translation>{name} が「{value}」です。次から選んでください: {options}。</translation>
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
      <location filename="../../engine/methods/solver.py" />
      <source>by moments</source>
      <translation>モーメントによる</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solver.py" />
      <source>no tension</source>
      <translation>引張を無視</translation>
    </message>
    <message>
      <location filename="../../engine/methods/solver.py" />
      <source>c and φ were back-analysed by {fitted}, and do not give F0 by {method}. Use the same method for both, or the restraint may be far too small.</source>
      <translation>c と φ は{fitted}で逆算した値で、{method}では現状安全率になりません。同じ解析法を使わないと、必要抑止力が大幅に過小となるおそれがあります。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The effective normal force is negative on {count} of the slice bases, and is counted as it is. At the crown, add or deepen a tension crack.</source>
      <translation>{count} 個のスライス底面で有効垂直力が負です（そのまま計上しています）。頭部の場合は、引張亀裂を設けるか、その深さを大きくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>mα falls to {value:.2f} at the toe, so F may be too high. Flatten the toe, or compare with Fellenius.</source>
      <translation>末端部で mα が {value:.2f} まで下がるため、Fs が過大なおそれがあります。末端部を緩くするか、簡便法と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The slip is not a circle, so its forces are not taken by moments.</source>
      <translation>すべり面が円弧でないため、力をモーメントでは扱いません。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>F does not depend on the side forces here; λ is not defined.</source>
      <translation>この場合 Fs はスライス間力によらないため、λ は定まりません。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>F rests on shear between the slices: without it (Janbu simplified) F is {factor:.3f}. It may be far too high: check it with “Wedge bounds”.</source>
      <translation>Fs はスライス間のせん断力に大きく依存しており、それを見込まない簡易 Janbu 法では {factor:.3f} です。過大なおそれがあるため、「ウェッジ法による安全率の上下限」で確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The slices are in tension, up to {force:.1f} kN/m. Add or deepen a crack.</source>
      <translation>スライス間に最大 {force:.1f} kN/m の引張力が生じています。引張亀裂を設けるか、その深さを大きくしてください。</translation>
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
      <location filename="../../engine/methods/stability.py" />
      <source>The slip goes on through “{name}”, which has no strength. Give it c and phi.</source>
      <translation>すべり面の延長が、強度定数のない「{name}」を通ります。c と phi を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/methods/stability.py" />
      <source>The active supports pull harder than the mass drives, so this slip has no factor of safety. Check their capacity and spacing, or make them passive.</source>
      <translation>能動の抑止工の引き止め力が滑動力を上回るため、このすべり面には安全率がありません。capacity と spacing を確認するか、受動にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/api.py" />
      <source>Give hours that rise from above 0, and for each the rain in mm, not negative.</source>
      <translation>hours には 0 より大きく増加する時刻を、rain には各時刻の雨量（mm、0 以上）を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/api.py" />
      <source>The scatter “{name}” is given twice, or its number is not in the section.</source>
      <translation>ばらつき「{name}」が重複しているか、その番号が断面にありません。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/api.py" />
      <source>A name in lognormal has no scatter of its own. Give it one.</source>
      <translation>lognormal に指定した変数に、ばらつきが与えられていません。指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/layer_circles.py" />
      <source>The lowest stratum has no base for a circle to touch. Give a base level for one.</source>
      <translation>最下層には円弧が接する底面がありません。必要なら下限標高を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/layer_circles.py" />
      <source>No circle within the limits touches the base of stratum {name}.</source>
      <translation>探索範囲内に、地層 {name} の底面に接する円弧がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>Over a tenth of Pf comes from impossible draws of {names}, which were set to the nearest possible value. A lognormal distribution may suit better.</source>
      <translation>Pf の 1 割以上が {names} のあり得ない値によるもので、これらは取り得る最も近い値に置き換えています。対数正規分布のほうが適している可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>No sample failed. That does not prove Pf = 0: it is below {bound:.1e}.</source>
      <translation>破壊したサンプルはありません。Pf = 0 という意味ではなく、{bound:.1e} 未満ということです。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>Every sample failed. Pf is above {bound:.4f}.</source>
      <translation>すべてのサンプルが破壊しました。Pf は {bound:.4f} を超えます。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>Sampling stopped with a coefficient of variation of {found:.1%}, above the target of {target:.1%}. Allow more samples.</source>
      <translation>変動係数が {found:.1%} で、目標の {target:.1%} に達しないままサンプリングを終了しました。最大サンプル数を増やしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>The method could not solve {count} samples. They count as failures, and make up {share:.1%} of Pf.</source>
      <translation>{count} 個のサンプルで解が得られませんでした。これらは破壊として数えており、Pf の {share:.1%} を占めます。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/mode.py" />
      <source>Pf is therefore an upper bound: add a tension crack, or try another method.</source>
      <translation>したがって Pf は上限値です。引張亀裂を設けるか、別の解析法を試してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>A stratum on the slip has a power curve, which has no c or φ to vary. Give that stratum c and phi instead.</source>
      <translation>すべり面上の地層がべき乗曲線を持つため、ばらつかせる c も φ もありません。その地層に c と phi を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>Ito and Matsui's force on a pile rests on c and φ, which vary here. Give the pile its capacity.</source>
      <translation>伊藤・松井の式による杭の力は c と φ に依存しますが、ここではそれらがばらつきます。杭に capacity を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>The weight and the strength of fill do not vary.</source>
      <translation>盛土の重量と強度定数はばらつかないものとします。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>The supports' forces stay at their means as the weight and the water vary.</source>
      <translation>重量と水位がばらついても、抑止工の力は平均値のままとします。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>The scatter of ru is not used: the section has a water line.</source>
      <translation>断面に地下水位線があるため、ru のばらつきは使用しません。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/random_slip.py" />
      <source>The scatter of the water level is not used: the section has no water line.</source>
      <translation>断面に地下水位線がないため、地下水位のばらつきは使用しません。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/sampling.py" />
      <source>Iterative fast Monte Carlo</source>
      <translation>繰り返し高速モンテカルロ法</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/sampling.py" />
      <source>Plain Monte Carlo</source>
      <translation>単純モンテカルロ法</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/sampling.py" />
      <source>The greatest number of samples must be from {least:,} to {most:,}.</source>
      <translation>最大サンプル数は {least:,} から {most:,} の範囲で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/sampling.py" />
      <source>Nothing that bears on this section's slips has any scatter, so there is no probability to find. Give a standard deviation.</source>
      <translation>この断面のすべり面に関わる値にばらつきがないため、確率を求められません。標準偏差を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/storm.py" />
      <source>Pf is a half or more, though it never rises fast enough for the alarm.</source>
      <translation>上昇速度は警報値に達しませんが、Pf は 0.5 以上です。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/storm.py" />
      <source>No slip has cohesion in the surface layer, so rain only adds weight here.</source>
      <translation>表層内に粘着力を持つすべり面がないため、降雨の影響は重量の増加だけです。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/surface_layer.py" />
      <source>{name} = {value:g} is not possible. Give a value between {lowest:g} and {highest}.</source>
      <translation>{name} = {value:g} はあり得ない値です。{lowest:g} から {highest} の範囲で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/surface_layer.py" />
      <source>The layer starts wetter than its peak (Sr* = {peak:.1f}%), so its cohesion starts at {share:.0%} of the value given, which is taken as the peak.</source>
      <translation>表層の初期飽和度がピーク（Sr* = {peak:.1f}%）より高いため、粘着力は入力値（ピーク値とみなします）の {share:.0%} から始まります。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/surface_layer.py" />
      <source>At a porosity of {porosity:g}%, Sr* = 128.8 − 100 e lies outside 0 to 100%. Check the porosity, or give PEAK_SATURATION.</source>
      <translation>間隙率 {porosity:g}% では、Sr* = 128.8 − 100 e が 0～100% の範囲を外れます。間隙率を確認するか、PEAK_SATURATION を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/surface_layer.py" />
      <source>The initial saturation is only {value:g}%. Give it in percent.</source>
      <translation>初期飽和度が {value:g}% しかありません。パーセントで指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/system.py" />
      <source>No slip has this section_id. Draw one, or leave the slips out.</source>
      <translation>この section_id のすべり面がありません。すべり面を描くか、すべり面レイヤを指定せずに実行してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/system.py" />
      <source>Section {id}, slip {slip}</source>
      <translation>断面 {id}・すべり面 {slip}</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/system.py" />
      <source>The section has no result as a whole, because one of its slips has none ({name}). {reason}</source>
      <translation>結果のないすべり面（{name}）があるため、断面全体の結果はありません。{reason}</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/variables.py" />
      <source>The standard deviation of {name} is {value:g}, which is not possible. Give zero or a positive value in the unit of the mean.</source>
      <translation>{name} の標準偏差 {value:g} はあり得ない値です。平均値と同じ単位で 0 以上の値を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/variables.py" />
      <source>{name} has a mean of zero, so it cannot be lognormal. Give it a mean, or no scatter, or a normal distribution.</source>
      <translation>{name} は平均値が 0 のため、対数正規分布にできません。平均値を与えるか、ばらつきをなくすか、正規分布にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/variables.py" />
      <source>A correlation of {value} is not possible. Give one from −1 to 1.</source>
      <translation>相関係数 {value} はあり得ない値です。−1 から 1 の値を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/variables.py" />
      <source>“{text}” is not the name of a variable. Use one of {names}, with the number of a stratum or load if needed, as in c2.</source>
      <translation>「{text}」は変数名ではありません。{names} のいずれかを使い、必要なら c2 のように地層または荷重の番号を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/reliability/variables.py" />
      <source>No variables with these distributions can have all of these correlations at once. Weaken the correlations, or add those that they imply.</source>
      <translation>この分布の変数では、これらの相関は同時に成り立ちません。相関を弱めるか、そこから導かれる相関を追加してください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The observed slip, at true scale.</source>
      <translation>現状すべり面 (縦横同縮尺)。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Every c and φ on this curve gives the slip its present factor F0.</source>
      <translation>この曲線上の c と φ は、いずれも現状安全率 F0 を与えます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Laboratory tests</source>
      <translation>室内試験</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Stability calculation with these strengths</source>
      <translation>逆算した強度定数による安定計算</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Determined by the shape of the slip</source>
      <translation>すべり面の形状から決定</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Sensitive to the depth of the slip</source>
      <translation>すべり面深度に敏感</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Rests on an assumed strength</source>
      <translation>仮定値に基づく</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>No result</source>
      <translation>結果なし</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Cohesion c (kPa)</source>
      <translation>粘着力 c (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Friction angle φ (°)</source>
      <translation>内部摩擦角 φ (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Range of c (kPa)</source>
      <translation>c の範囲 (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Range of φ (°)</source>
      <translation>φ の範囲 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Quality</source>
      <translation>確からしさ</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Procedure</source>
      <translation>逆算の方法</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Method</source>
      <translation>解析法</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Present factor of safety F0</source>
      <translation>現状安全率 F0</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Seismic coefficient kh</source>
      <translation>水平震度 kh</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Greatest c, with φ = 0 (kPa)</source>
      <translation>c の最大値 (φ = 0、kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Greatest φ, with c = 0 (°)</source>
      <translation>φ の最大値 (c = 0、°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Greatest vertical thickness (m)</source>
      <translation>最大鉛直層厚 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Mean offset of the critical surface (m)</source>
      <translation>臨界すべり面との平均的なずれ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Planned factor of safety Fp</source>
      <translation>計画安全率 Fp</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Required restraint Pr (kN/m)</source>
      <translation>必要抑止力 Pr (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Lowering of the water table for Fp (m)</source>
      <translation>Fp に必要な地下水位低下量 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Result of the back analysis</source>
      <translation>逆算結果</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Not by drainage alone</source>
      <translation>地下水排除のみでは不足</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Stratum</source>
      <translation>地層</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Strength</source>
      <translation>強度定数</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Origin</source>
      <translation>区分</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Standard error</source>
      <translation>標準誤差</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Error if the slip is 0.1 m out</source>
      <translation>すべり面の誤差 0.1 m による誤差</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Range</source>
      <translation>範囲</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Found</source>
      <translation>逆算値</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Not on the slip</source>
      <translation>すべり面上にない</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Fixed</source>
      <translation>固定値</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Strengths of the strata</source>
      <translation>各地層の強度定数</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>c at F = F0 (kPa)</source>
      <translation>Fs = F0 となる c (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>tan φ at F = F0</source>
      <translation>Fs = F0 となる tan φ</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Least c (kPa)</source>
      <translation>c の下限 (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Greatest c (kPa)</source>
      <translation>c の上限 (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Least tan φ</source>
      <translation>tan φ の下限</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Greatest tan φ</source>
      <translation>tan φ の上限</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Left: F of each trial surface along the curve. Right: the range of c in which it has F ≥ F0. The answer is where the ends of those ranges meet {symbol} = 0.</source>
      <translation>左: c–tan φ 関係に沿った各試行すべり面の Fs。右: Fs ≥ F0 となる c の範囲。範囲の端を結んだ曲線と {symbol} = 0 との交点が逆算値です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Trial surfaces</source>
      <translation>試行すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The range that each trial surface leaves</source>
      <translation>各試行すべり面による強度定数の存在範囲</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The conventional answer takes the given c, and finds φ from F0.</source>
      <translation>従来法では、指定された c を用いて F0 から φ を求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The conventional answer takes the given φ, and finds c from F0.</source>
      <translation>従来法では、指定された φ を用いて F0 から c を求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The conventional answer takes c from the thickness rule, and finds φ from F0.</source>
      <translation>従来法では、最大鉛直層厚から c を定め、F0 から φ を求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Comparison with the conventional answer</source>
      <translation>従来法との比較</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Conventional</source>
      <translation>従来法</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>By stratum</source>
      <translation>地層ごと</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Back analysis</source>
      <translation>逆算</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Answer</source>
      <translation>解</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Both give F0</source>
      <translation>いずれも F0 を与える強度定数</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Case</source>
      <translation>ケース</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Status</source>
      <translation>計算状況</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>As observed</source>
      <translation>観測どおり</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The c–tan φ curve and the answer with each input raised (+) or lowered (−).</source>
      <translation>各条件を上げた (+)、または下げた (−) ときの c–tan φ 関係と逆算値。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Sensitivity</source>
      <translation>感度分析</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The back analysis repeated</source>
      <translation>条件を変えた逆算結果</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Fp = {planned:g} needs a restraint of {force:.1f} kN/m with the water as it is.</source>
      <translation>現状の地下水位で Fp = {planned:g} とするための必要抑止力は {force:.1f} kN/m です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>These figures are for kh = {kh:g}. Without shaking, F is {factor:.3f}.</source>
      <translation>これらは kh = {kh:g} での値です。常時の Fs は {factor:.3f} です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>No water table stands on the slip, so there is none to lower.</source>
      <translation>すべり面より上に地下水位がないため、水位低下は検討しません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Meaning for design</source>
      <translation>対策工の設計に向けて</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>Lowering of the water table (m)</source>
      <translation>地下水位低下量 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>The whole water table lowered evenly, until the slip is dry. A pond at the toe stays.</source>
      <translation>すべり面上の水がなくなるまで、地下水位全体を一様に低下させています。末端の湛水位は変えません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis.py" />
      <source>F against the lowering of the water table</source>
      <translation>地下水位低下量と Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>Summary</source>
      <translation>総括</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>Set out in full below are the slips that need the most restraint, and the first that have no answer.</source>
      <translation>必要抑止力の大きいすべり面と、解のないすべり面のうち最初のものについて、以下に詳細を示します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>Results, greatest restraint first</source>
      <translation>結果 (必要抑止力の大きい順)</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>The strengths across the batch.</source>
      <translation>全ケースの強度定数。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>The strengths must give the observed slip its present factor F0, and the slip must be the critical one, with a lower F than its neighbours (Yamagami and Ueta).</source>
      <translation>強度定数は、現状すべり面に現状安全率 F0 を与え、かつ現状すべり面が近傍のすべり面より Fs の低い臨界すべり面となるものとします (山上・植田法)。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>A trial surface has the ends of the slip, and 1 + β times its depth below the chord between them. The trials of a circle are circles.</source>
      <translation>試行すべり面は現状すべり面と両端が同じで、両端を結ぶ弦からの深さを 1 + β 倍したものです。円弧すべり面では試行すべり面も円弧です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>For Bishop's method a trial surface is a circle with the same ends, Δh deeper.</source>
      <translation>Bishop 法では、両端が同じで Δh だけ深い円弧を試行すべり面とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>A trial surface is the slip moved down by Δh, and cut or continued to the ground.</source>
      <translation>試行すべり面は、現状すべり面を Δh だけ下方に移動し、地表面で切るか地表面まで延長したものです。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>The strengths are those whose critical surface between the same ends lies closest to the slip: by the shift of the centre for a circle, and by the sum of squared vertical offsets for a polyline, which is also held where it meets a boundary.</source>
      <translation>両端が同じ臨界すべり面が現状すべり面に最も近くなる強度定数を求めます。近さは、円弧では中心のずれ、折れ線では鉛直方向のずれの二乗和で測ります。折れ線は地層境界との交点でも固定します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/back_analysis_batch.py" />
      <source>One of c and φ is assumed, and the other gives the observed slip its present factor F0. Whether the slip is then the critical one is not examined.</source>
      <translation>c と φ の一方を仮定し、現状すべり面が現状安全率 F0 となるように他方を求めます。そのとき臨界すべり面となるかどうかは検討しません。</translation>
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
      <location filename="../../engine/report/boreholes.py" />
      <source>Water table and slip from boreholes</source>
      <translation>ボーリングから地下水位とすべり面を作成</translation>
    </message>
    <message>
      <location filename="../../engine/report/boreholes.py" />
      <source>The section at true scale.</source>
      <translation>断面図（縦横同縮尺）</translation>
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
      <source>A is a support's force on a metre of the slope, at the angle β to the slip where that cuts it. At = A cos β pulls up the slip, and An = A sin β clamps it.</source>
      <translation>A は斜面 1 m あたりの抑止工の力で、β は交点でのすべり面との角度です。At = A cos β が引き止め力、An = A sin β が締め付け力です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>An is added to N. At is added to S if the support is passive, and taken off T if it is active. A passive pile gives At = A / cos α alone.</source>
      <translation>An は N に加えます。At は、受動なら S に加え、能動なら T から引きます。受動の杭は At = A / cos α のみを与えます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Both enter the balance beside V and H: whole if the support is active, and divided by F if it is passive. In a slice table, an active support's own term is in T, and a passive one's in S.</source>
      <translation>どちらも V、H とともにつり合いに入れます。能動ならそのまま、受動なら Fs で割ります。スライス表では、能動の項は T に、受動の項は S に含まれます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>On a power curve, c and φ are those of its tangent at the base's (N − U) / l.</source>
      <translation>べき乗曲線では、c と φ は底面の (N − U) / l における接線の値です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>M is the moment of H and of the line loads about the base, in place of H h.</source>
      <translation>M は H と線荷重の底面まわりのモーメントで、H h の代わりに用います。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Along the bedrock, S and V sin α + H cos α are multiplied by w, their lever about the centre as a share of R.</source>
      <translation>基盤岩に沿う区間では、S と V sin α + H cos α に w を掛けます。w は中心まわりの腕の長さの R に対する比です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Warnings</source>
      <translation>警告</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Factor of safety F</source>
      <translation>安全率 Fs</translation>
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
      <source>Force of the supports ΣA (kN/m)</source>
      <translation>抑止工の力 ΣA (kN/m)</translation>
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
      <source>Slip elevation (m)</source>
      <translation>すべり面標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/calculation.py" />
      <source>Water elevation (m)</source>
      <translation>水位標高 (m)</translation>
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
      <location filename="../../engine/report/cases.py" />
      <source>Slip surface and case</source>
      <translation>すべり面・検討ケース</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>Comparison of the cases</source>
      <translation>検討ケースの比較</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>F</source>
      <translation>Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>F, unfavourable end</source>
      <translation>Fs（不利側）</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>F, favourable end</source>
      <translation>Fs（有利側）</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>Chance of Fp</source>
      <translation>Fp を満たす確率</translation>
    </message>
    <message>
      <location filename="../../engine/report/cases.py" />
      <source>Section {id}: the lowest factor of safety in each case.</source>
      <translation>断面 {id}: 各検討ケースの最小安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>Shallower trials</source>
      <translation>浅い試行すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>Deeper trials</source>
      <translation>深い試行すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>Closest critical surface</source>
      <translation>最も近い臨界すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>F of the trial surface</source>
      <translation>試行すべり面の安全率 Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/back_analysis.py" />
      <source>Stratum {name}</source>
      <translation>地層 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/cases.py" />
      <source>Ends of the range</source>
      <translation>範囲の両端</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/cases.py" />
      <source>F = 1</source>
      <translation>Fs = 1</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>Elevation of the slip (m)</source>
      <translation>すべり面標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>Outline</source>
      <translation>輪郭</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>Sections</source>
      <translation>断面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>Boreholes</source>
      <translation>ボーリング孔</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>Thickness (m)</source>
      <translation>層厚 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>← Drives     (kPa)     Resists →</source>
      <translation>← 滑動     (kPa)     抵抗 →</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>← Cutting helps          Filling helps →</source>
      <translation>← 排土が有効          盛土が有効 →</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>East (m)</source>
      <translation>東方向 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/columns.py" />
      <source>North (m)</source>
      <translation>北方向 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>New slip, F = {factor:.3f}</source>
      <translation>新たなすべり面 Fs = {factor:.3f}</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Force of an anchor (kN)</source>
      <translation>設計アンカー力 (kN/本)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Length for each metre of width (m)</source>
      <translation>奥行き 1 m あたりの延長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>As drawn</source>
      <translation>現在の配置</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Drawdown (m)</source>
      <translation>水位低下量 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Removing soil helps</source>
      <translation>排土が有効</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Adding soil helps</source>
      <translation>盛土が有効</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/design.py" />
      <source>Neutral point, {chainage:.1f} m</source>
      <translation>中立点 {chainage:.1f} m</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/distribution.py" />
      <source>{label}; the last bar holds all above it</source>
      <translation>{label}（右端の階級はそれ以上を含む）</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/fitting.py" />
      <source>90% credible region</source>
      <translation>90% 信用領域</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/fittings.py" />
      <source>Supports</source>
      <translation>抑止工</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/plan.py" />
      <source>Drains</source>
      <translation>地下水排除工</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/plan.py" />
      <source>Fill</source>
      <translation>盛土</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/plan.py" />
      <source>Cut</source>
      <translation>切土</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/plan.py" />
      <source>Anchors</source>
      <translation>アンカー工</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/plan.py" />
      <source>Piles</source>
      <translation>杭工</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>As recorded</source>
      <translation>記録どおり</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>Reversed</source>
      <translation>正負反転</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>Acceleration (gal)</source>
      <translation>加速度 (gal)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>Velocity (cm/s)</source>
      <translation>速度 (cm/s)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>Time (s)</source>
      <translation>時間 (s)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/record.py" />
      <source>Displacement (cm)</source>
      <translation>変位量 (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Surface layer</source>
      <translation>表層</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Lognormal fit</source>
      <translation>対数正規分布による近似</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Central F</source>
      <translation>中央安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Probability density</source>
      <translation>確率密度</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Importance α² (%)</source>
      <translation>寄与率 α² (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Samples</source>
      <translation>サンプル数</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Rain (mm/h)</source>
      <translation>降雨強度 (mm/h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Saturation (%)</source>
      <translation>飽和度 (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Alarm</source>
      <translation>警報</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Elapsed time (h)</source>
      <translation>経過時間 (h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Hours from {time}</source>
      <translation>{time} からの経過時間 (h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/reliability.py" />
      <source>Rise of Pf (points/h)</source>
      <translation>Pf 上昇速度 (%/h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Chance</source>
      <translation>偶然</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Slope alone</source>
      <translation>勾配のみ</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>False alarm rate</source>
      <translation>偽陽性率</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Hit rate</source>
      <translation>的中率</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Did not move</source>
      <translation>滑動なし</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Moved</source>
      <translation>滑動あり</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Limiting φp (°)</source>
      <translation>極限 φp (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/roc.py" />
      <source>Share of the group (%)</source>
      <translation>グループ内の割合 (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/screening.py" />
      <source>Estimated slip</source>
      <translation>推定すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/screening.py" />
      <source>Water table</source>
      <translation>地下水位</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/screening.py" />
      <source>Range over depth and water</source>
      <translation>深さと地下水による幅</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/screening.py" />
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/search.py" />
      <source>Critical surface</source>
      <translation>臨界すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/search.py" />
      <source>Deeper surface</source>
      <translation>深いすべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/search.py" />
      <source>Base level</source>
      <translation>下限標高</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/search.py" />
      <source>Entry range</source>
      <translation>頭部の範囲</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/search.py" />
      <source>Exit range</source>
      <translation>末端の範囲</translation>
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
      <source>Present ground</source>
      <translation>現況地盤線</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/section.py" />
      <source>Present water</source>
      <translation>現況水位</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/sheets.py" />
      <source>Scale 1:{scale:,} on A4</source>
      <translation>縮尺 1:{scale:,}（A4）</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/sheets.py" />
      <source>Drain {name}: drawdown {drawdown:.2f} m</source>
      <translation>地下水排除工 {name}: 水位低下量 {drawdown:.2f} m</translation>
    </message>
    <message>
      <location filename="../../engine/report/charts/wedges.py" />
      <source>Interfaces</source>
      <translation>境界面</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Slip surface in three dimensions</source>
      <translation>三次元すべり面の作成</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Volume (m³)</source>
      <translation>体積 (m³)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Greatest thickness (m)</source>
      <translation>最大鉛直層厚 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Area in plan (m²)</source>
      <translation>平面積 (m²)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Error at boreholes that are left out, rms (m)</source>
      <translation>各孔を除いたときの誤差、RMS (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Cell size (m)</source>
      <translation>セルサイズ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The main section.</source>
      <translation>主断面</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Across the slide.</source>
      <translation>横断面</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Safety factor in three dimensions</source>
      <translation>三次元安全率の計算</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>F of the main section, in 2D</source>
      <translation>主断面の二次元 Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Required restraint (kN)</source>
      <translation>必要抑止力 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Present</source>
      <translation>現況</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>After the change</source>
      <translation>変更後</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>{state}: where the mass drives and where it resists, and where removing or adding soil raises F. The arrow is the direction of sliding.</source>
      <translation>{state}: 滑動域と抵抗域、および排土・盛土により Fs が上がる範囲。矢印はすべり方向である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Landslide</source>
      <translation>地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Results</source>
      <translation>結果</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The first {count} are set out in full below.</source>
      <translation>最初の {count} 件について、以下に詳細を示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Error if left out (m)</source>
      <translation>除いたときの誤差 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Water level (m)</source>
      <translation>水位 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Each error is the surface made without that borehole, less its reading. A large one marks a doubtful log, or a place where one more borehole would tell most.</source>
      <translation>誤差は、そのボーリング孔を除いて作成した面から、その孔の値を引いたものである。誤差が大きい孔は、柱状図が疑わしいか、追加ボーリングの効果が最も大きい位置を示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The thickness of the mass, and contours of the slip. The arrow points downhill.</source>
      <translation>移動土塊の層厚とすべり面等高線。矢印は斜面下方を示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The slip surface with the mass lifted off, from below the toe, at true scale.</source>
      <translation>移動土塊を除いたすべり面（末端の下方から見た図、縦横同縮尺）</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The main section has no factor in 2D.</source>
      <translation>主断面の二次元安全率は得られていない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>{state}: the section of greatest area. F = {flat:.3f} in 2D, against {whole:.3f} in 3D.</source>
      <translation>{state}: 断面積が最大の断面。二次元では Fs = {flat:.3f}、三次元では {whole:.3f} である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>F of the whole slide, in 3D</source>
      <translation>地すべり全体の三次元 Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>F with columns twice as wide</source>
      <translation>カラム幅を 2 倍にしたときの Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Driving force ΣT (kN)</source>
      <translation>滑動力 ΣT (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Resisting force ΣS (kN)</source>
      <translation>抵抗力 ΣS (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Direction of sliding (° from north)</source>
      <translation>すべり方向の方位角 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Area of the slip (m²)</source>
      <translation>すべり面の面積 (m²)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Dip of the side forces δ (°)</source>
      <translation>カラム間力の傾斜角 δ (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>A confined head</source>
      <translation>被圧水頭</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>A water table</source>
      <translation>自由地下水位</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>{name}, for F0 = {f0:.2f}</source>
      <translation>{name}（F0 = {f0:.2f} による）</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Unit weight γ (kN/m³)</source>
      <translation>単位体積重量 γ (kN/m³)</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Pore pressure</source>
      <translation>間隙水圧</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Number of columns</source>
      <translation>カラム数</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>The slip is the sloping local base level of Jaboyedoff and others: ∇²z is constant inside the outline, and z is on the ground at the rim. It is bent through the boreholes and the drawn slips as little as can be, and cut off by the ground.</source>
      <translation>すべり面は Jaboyedoff らの SLBL（sloping local base level）による。輪郭内で ∇²z を一定とし、輪郭上で z を地表面に一致させる。これをボーリング孔と作図したすべり面を通るよう最小限に曲げ、地表面で切る。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Where boreholes have water levels, its depth under the generalised ground runs nearly straight from one borehole to the next, and levels off beyond the outer ones.</source>
      <translation>ボーリング孔に水位がある場合、平滑化した地表面からの水位深度は、孔の間でほぼ直線的に変化し、外側の孔より先では一定に近づきます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Janbu's method, after Hungr: the side forces are level, and the horizontal forces balance. ΣS and ΣT are horizontal sums.</source>
      <translation>Hungr による Janbu 法: カラム間力を水平とし、水平方向の力をつり合わせる。ΣS と ΣT は水平成分の和である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Spencer's method, after Chen and others: the side forces Q dip at δ, and both the forces and the moments balance. T is the shear that a base carries.</source>
      <translation>Chen らによる Spencer 法: カラム間力 Q の傾斜角を δ とし、力とモーメントをともにつり合わせる。T は底面が負担するせん断力である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>Hovland's method: the side forces are left out. It is low on a narrow or deep slide, where the flanks carry more than their own weight.</source>
      <translation>Hovland 法: カラム間力を無視する。側部が自重以上の力を負担する、幅の狭い地すべりや深い地すべりでは、安全率が低めとなる。</translation>
    </message>
    <message>
      <location filename="../../engine/report/columns.py" />
      <source>A column has the weight W and the height h. Its base has the area A and the pore pressure u, and dips at α in the direction of sliding; nz is the vertical part of its normal. The mass slides the way in which the forces across it balance.</source>
      <translation>カラムの重量を W、高さを h とする。底面の面積は A、間隙水圧は u、すべり方向の傾斜角は α で、nz は底面の法線の鉛直成分である。土塊は、横方向の力がつり合う方向へすべる。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Method and conventions</source>
      <translation>計算式と記号</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>F = ΣS / ΣT</source>
      <translation>Fs = ΣS / ΣT</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Where N − U would be negative it is zero, and U is shown as N.</source>
      <translation>N − U が負になる場合は 0 とし、U を N と等しく表示します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>A negative N − U is not set to zero.</source>
      <translation>N − U が負でも 0 にはしません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Units are m, kN, kPa and degrees; forces are for a width of one metre. Chainage is true distance on the ground.</source>
      <translation>単位は m、kN、kPa、度で、力は奥行き 1 m あたりです。追加距離は現地の水平距離です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Slices are numbered from the crown. b is a slice's width, l the length of its base, and α the dip of the base, positive towards the toe.</source>
      <translation>スライス番号は頭部から付けます。b はスライス幅、l は底面長、α は底面の傾斜角で、末端側へ下る向きを正とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>c and φ are the cohesion and the friction angle on the base. a is a slice's area in soil of the unit weight γ, so that W = Σ γ a.</source>
      <translation>c と φ は底面の粘着力と内部摩擦角である。a はスライスのうち単位体積重量 γ の土が占める面積で、W = Σ γ a である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>W is the weight of soil, from exact areas. V = W + Q, where Q is any load and standing water. H is kh W plus the thrust of free water and of line loads, positive towards the toe.</source>
      <translation>W は厳密な面積から求めた土の重量です。V = W + Q で、Q は荷重と湛水の重量です。H は kh W、自由水の水圧、線荷重の水平成分の和で、末端向きを正とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>u is the mean pore pressure on the base. Where the toe is under water, the still-water pressure of that pool is taken out of u and counted in Q as buoyancy.</source>
      <translation>u は底面の平均間隙水圧です。末端が水没する場合、その水面の静水圧を u から除き、浮力として Q に計上します（基準水面法）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>N is the normal force on the base, U the force of the pore water, S the resisting force and T the driving force.</source>
      <translation>N は底面の垂直力、U は間隙水圧の合力、S は抵抗力、T は滑動力です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Pr is the restraint needed for the planned factor Fp, and is not below zero.</source>
      <translation>Pr は計画安全率 Fp に対する必要抑止力で、負の場合は 0 とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Forces and moments balance on every slice. E and X are the normal and shear forces on a slice's toe side, and ΔE and ΔX their increase across it. F and λ are the pair for which E and the moment both vanish at the toe.</source>
      <translation>各スライスで力とモーメントのつり合いを満たします。E と X はスライスの末端側の面に働く水平力とせん断力、ΔE と ΔX はスライス内でのその増分です。Fs と λ は、末端で E とモーメントがともに 0 となる組として求めます。</translation>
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
      <source>Moments are summed about the centre of the circle of radius R, and side forces are left out. h is the height of H above the base.</source>
      <translation>半径 R の円の中心まわりのモーメントを合計し、スライス間力は考えません。h は底面から H の作用点までの高さです。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>Forces are summed along the bases, and side forces are left out.</source>
      <translation>スライス間力を無視し、底面に沿う力の総和から求めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>T = (V − ΔX) sin α + (H − ΔE) cos α = S / F</source>
      <translation>T = (V − ΔX) sin α + (H − ΔE) cos α = S / Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>N = [V − (c l − U tan φ) sin α / F] / mα,   mα = cos α + sin α tan φ / F</source>
      <translation>N = [V − (c l − U tan φ) sin α / Fs] / mα,   mα = cos α + sin α tan φ / Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/conventions.py" />
      <source>N = [V − (c l − U tan φ) f0 sin α / F] / mα,   mα = cos α + f0 sin α tan φ / F</source>
      <translation>N = [V − (c l − U tan φ) f0 sin α / Fs] / mα,   mα = cos α + f0 sin α tan φ / Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Stability with the works</source>
      <translation>対策後の安定計算</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>An element (kN)</source>
      <translation>1 本あたり (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Diameter (m)</source>
      <translation>直径 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Wall (m)</source>
      <translation>肉厚 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Embedment needed (m)</source>
      <translation>必要根入れ長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Deepened or raised by (m)</source>
      <translation>切下げ・嵩上げ量 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Cut (m²)</source>
      <translation>切土 (m²)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Fill (m²)</source>
      <translation>盛土 (m²)</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Sizes</source>
      <translation>対策工の諸元</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Not checked</source>
      <translation>未照査</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Check</source>
      <translation>照査項目</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Limit</source>
      <translation>規定値</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Checks of {name}</source>
      <translation>{name} の照査</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>F without the works</source>
      <translation>対策前の Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>F with the works</source>
      <translation>対策後の Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>The most that they give</source>
      <translation>対策工で得られる最大値</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>F at the unfavourable end</source>
      <translation>不利側での Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>F of the lowest new slip</source>
      <translation>新たなすべり面の最小 Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>The works, and the slip that governs them.</source>
      <translation>対策工と、その規模を決めるすべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>The same heads with every row at each angle.</source>
      <translation>頭部の位置を変えず、全段の打設角度を変えた場合</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>F against the drawdown, and what each kind of drain is usually trusted for.</source>
      <translation>水位低下量と Fs の関係、および各地下水排除工で一般に見込める低下量</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Where moving soil raises F; the taller the band, the more.</source>
      <translation>土工により Fs が上がる範囲（帯が高いほど効果が大きい）</translation>
    </message>
    <message>
      <location filename="../../engine/report/design.py" />
      <source>Slip surfaces</source>
      <translation>すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/document.py" />
      <source>The first {shown:,} of {count:,} rows; the exported tables have them all.</source>
      <translation>全 {count:,} 行のうち先頭の {shown:,} 行です。出力した表にはすべての行があります。</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Fit strength</source>
      <translation>強度定数の推定</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Observation</source>
      <translation>観測条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Observed</source>
      <translation>観測値</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Standard deviation</source>
      <translation>標準偏差</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Each curve has the strengths that give one observation its factor.</source>
      <translation>各曲線は、1 つの観測条件の安全率を与える強度定数を表す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Observations</source>
      <translation>観測条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Mean</source>
      <translation>平均値</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Prior</source>
      <translation>事前分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/fitting.py" />
      <source>Each observed factor has a normal error. The posterior is the product of those likelihoods and the prior, which is otherwise flat in c ≥ 0 and in φ. The ranges are its 5% and 95% points, unless the strength is assumed.</source>
      <translation>観測された各安全率は正規分布の誤差をもつものとする。事後分布はそれらの尤度と事前分布の積であり、事前分布は指定がなければ c ≥ 0 と φ について一様とする。範囲は、強度定数が仮定値の場合を除き、事後分布の 5% 点と 95% 点である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/html.py" />
      <source>en</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Conditions</source>
      <translation>条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Unit weight of water (kN/m³)</source>
      <translation>水の単位体積重量 (kN/m³)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Tension crack depth (m)</source>
      <translation>引張亀裂の深さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Share of the crack under water</source>
      <translation>亀裂内の水深の割合</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Circle: chainage of the centre (m)</source>
      <translation>円弧中心の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Circle: elevation of the centre (m)</source>
      <translation>円弧中心の標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Circle: radius R (m)</source>
      <translation>円弧の半径 R (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Offset (m)</source>
      <translation>測線からの離れ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Collar elevation (m)</source>
      <translation>孔口標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Slice</source>
      <translation>スライス</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Limited by</source>
      <translation>決定要因</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Forces of the supports</source>
      <translation>抑止工の力</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Growth of c (kPa/m)</source>
      <translation>c の増加率 (kPa/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Below elevation (m)</source>
      <translation>基準標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Bedrock</source>
      <translation>基盤岩</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Strata</source>
      <translation>地層</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>From (m)</source>
      <translation>始点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>To (m)</source>
      <translation>終点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Loads</source>
      <translation>上載荷重</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>q at its end (kPa)</source>
      <translation>終端の q (kPa)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Line loads</source>
      <translation>線荷重</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Tilt (°)</source>
      <translation>傾き (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>anchor</source>
      <translation>アンカー</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>nail</source>
      <translation>鉄筋挿入</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>sheet</source>
      <translation>ジオテキスタイル</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>pile</source>
      <translation>杭</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>passive</source>
      <translation>受動</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>active</source>
      <translation>能動</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>pull alone</source>
      <translation>引き止めのみ</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>clamp alone</source>
      <translation>締め付けのみ</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Kind</source>
      <translation>種類</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Head (m)</source>
      <translation>頭部 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Tail (m)</source>
      <translation>先端 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Capacity (kN)</source>
      <translation>耐力 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Bond (kN/m)</source>
      <translation>付着力 (kN/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Plate (kN)</source>
      <translation>受圧板 (kN)</translation>
    </message>
    <message>
      <location filename="../../engine/report/inputs.py" />
      <source>Bond friction (°)</source>
      <translation>付着摩擦角 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Probability of failure Pf</source>
      <translation>破壊確率 Pf</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>95% interval</source>
      <translation>95% 信頼区間</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Reliability index β</source>
      <translation>信頼性指標 β</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Plain sum of the slips' Pf</source>
      <translation>各すべり面の Pf の単純和</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The section as a system</source>
      <translation>断面全体（システム）</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The slips of the section, at true scale.</source>
      <translation>断面のすべり面（縦横同縮尺）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Peak rise of Pf (points/h)</source>
      <translation>Pf の最大上昇速度 (%/h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Time of the peak</source>
      <translation>最大となる時刻</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>First alarm</source>
      <translation>最初の警報</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Pf before the rain</source>
      <translation>降雨前の Pf</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Greatest Pf</source>
      <translation>最大の Pf</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Least central F</source>
      <translation>最小の中央安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Total rain (mm)</source>
      <translation>総雨量 (mm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Depth of the surface layer D (m)</source>
      <translation>表層厚 D (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Porosity n (%)</source>
      <translation>間隙率 n (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Initial saturation Sr0 (%)</source>
      <translation>初期飽和度 Sr0 (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Saturation of peak cohesion Sr* (%)</source>
      <translation>粘着力がピークとなる飽和度 Sr* (%)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Share of the rain that infiltrates</source>
      <translation>降雨の浸透率</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Half-life of drainage (h)</source>
      <translation>排水の半減期 (h)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Time</source>
      <translation>時刻</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Rain (mm)</source>
      <translation>雨量 (mm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The storm. The band is the 95% interval of Pf; an upright line is the first alarm.</source>
      <translation>降雨中の推移。帯は Pf の 95% 信頼区間、縦線は最初の警報です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Rain and the surface layer</source>
      <translation>降雨と表層</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Each step</source>
      <translation>時刻ごとの結果</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Sampling</source>
      <translation>サンプリング法</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Target coefficient of variation of Pf</source>
      <translation>Pf の目標変動係数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Greatest number of samples</source>
      <translation>最大サンプル数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Seed</source>
      <translation>乱数シード</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The central F is that of the mean inputs. μ and σ are the mean and standard deviation of F, and βLN is the index if F is taken as lognormal.</source>
      <translation>中央安全率は、入力の平均値による安全率です。μ と σ は安全率の平均値と標準偏差、βLN は安全率を対数正規分布とみなしたときの信頼性指標です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>A variable has one value throughout its stratum, and the slips of a section share it. The section fails if any slip does. The slips stay where they are.</source>
      <translation>各変数は地層内で一様な値をとり、同じ断面のすべり面はそれを共有します。いずれかのすべり面が破壊すれば、断面の破壊とします。すべり面の位置は固定です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>An impossible draw, such as a negative cohesion, is set to the nearest possible value. A sample that the method cannot solve counts as a failure.</source>
      <translation>負の粘着力などのあり得ない値は、取り得る最も近い値に置き換えます。解が得られないサンプルは破壊として数えます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The interval covers the error of sampling, not that of the inputs or method.</source>
      <translation>信頼区間はサンプリング誤差を表すもので、入力値や解析法の誤差は含みません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Rain R (mm) wets the surface layer as in Takaoka and others, with void ratio e. φ and the water table do not change. The same samples serve every time. The rise of Pf is taken over the last {window:g} h, or the step if that is longer, and the alarm is at {alarm:g} percentage points an hour.</source>
      <translation>高岡らの方法により、雨量 R (mm) が表層を湿潤させます（e は間隙比）。φ と地下水位は変化しません。すべての時刻で同じサンプルを使います。Pf の上昇速度は直前 {window:g} 時間（時間間隔のほうが長ければその間隔）で求め、1 時間あたり {alarm:g} パーセントポイントで警報とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Lower bound</source>
      <translation>下限</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Upper bound</source>
      <translation>上限</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Unsolved</source>
      <translation>解なし</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Slips, the likeliest to fail first</source>
      <translation>すべり面（破壊確率の高い順）</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>The distribution of F, and each variable's share in failure.</source>
      <translation>安全率の分布と、破壊に対する各変数の寄与率。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Pf and its 95% interval as the samples add up.</source>
      <translation>サンプル数の増加に伴う Pf と 95% 信頼区間の推移。</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Variable</source>
      <translation>変数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Unit</source>
      <translation>単位</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Distribution</source>
      <translation>確率分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Lognormal</source>
      <translation>対数正規分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Normal</source>
      <translation>正規分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Random variables</source>
      <translation>確率変数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Other variable</source>
      <translation>相手の変数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Correlation</source>
      <translation>相関係数</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability.py" />
      <source>Correlations</source>
      <translation>相関</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Probability of failure</source>
      <translation>破壊確率</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Probability of failure during rain</source>
      <translation>降雨時の破壊確率</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Section</source>
      <translation>断面</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Plain sum</source>
      <translation>単純和</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Sections, the likeliest to fail first</source>
      <translation>断面（破壊確率の高い順）</translation>
    </message>
    <message>
      <location filename="../../engine/report/reliability_batch.py" />
      <source>Sections, the fastest rise first</source>
      <translation>断面（上昇速度の大きい順）</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>This is screening, not design. Every section is estimated from an outline and a DEM. Use the ranking to choose which slides to survey.</source>
      <translation>これはスクリーニングであり、設計ではありません。断面はすべて輪郭と DEM からの推定です。順位は調査する地すべりの選定に使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>The worst slides within the calibration</source>
      <translation>適用範囲内で最も危険な地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>The worst slides outside the calibration</source>
      <translation>適用範囲外で最も危険な地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Slides that no φp can hold</source>
      <translation>どの φp でも保持できない地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Class</source>
      <translation>区分</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Depends on depth or water</source>
      <translation>深さや地下水で変わる件数</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Count if saturated</source>
      <translation>飽和時の件数</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Scenario {number}</source>
      <translation>シナリオ {number}</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Classes</source>
      <translation>区分</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Up to 400 slides taken evenly through the ranking, in the colours of the map.</source>
      <translation>順位に沿って等間隔に選んだ最大 400 件の地すべりです。色は地図と同じです。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Least (°)</source>
      <translation>最小 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Greatest (°)</source>
      <translation>最大 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>If saturated (°)</source>
      <translation>飽和時 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>φp to stand (°)</source>
      <translation>常時に必要な φp (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Static F at the limit</source>
      <translation>限界 φp での常時安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Depth (m)</source>
      <translation>深さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Seismic F</source>
      <translation>地震時安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Results, highest limiting φp first</source>
      <translation>結果（極限 φp の大きい順）</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Slope of the axis (°)</source>
      <translation>主測線の勾配 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Area (m²)</source>
      <translation>面積 (m²)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Where they are: the middle of each axis</source>
      <translation>位置（各主測線の中点）</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Rank {rank}: limiting φp {phi_p_lim:.1f}° ({phi_p_min:.1f}° to {phi_p_max:.1f}°) at ks = {ks:.3f}; {depth:.1f} m deep and {axis_len:.0f} m long.</source>
      <translation>第 {rank} 位: ks = {ks:.3f} での極限 φp は {phi_p_lim:.1f}°（{phi_p_min:.1f}°～{phi_p_max:.1f}°）、深さ {depth:.1f} m、長さ {axis_len:.0f} m です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Depth rule</source>
      <translation>深さの推定方法</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Shape of the slip</source>
      <translation>すべり面の形状</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Depth of the slip (m)</source>
      <translation>すべり面の深さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Depth over width or length</source>
      <translation>幅または長さに対する深さの比</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Share of the thickness under water</source>
      <translation>層厚のうち地下水位以下の割合</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Assumed φp (°)</source>
      <translation>仮定する φp (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Angle of the shaking (°)</source>
      <translation>地震動の入力角度 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Not given: taken as dry</source>
      <translation>未指定（地下水なしとする）</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>By slide</source>
      <translation>地すべりごと</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Shortest axis, in DEM cells</source>
      <translation>主測線の最小長さ（DEM のセル数）</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Own axes</source>
      <translation>指定した主測線</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Each range is over the depth times and divided by {depth:g}, and the share under water plus and minus {water:g}. 90° means that no φp would hold the mass. The band of 27° to 33° comes from six gentle slides and fills in north-east Japan, and is not a law.</source>
      <translation>幅は、深さを {depth:g} 倍および {depth:g} 分の 1 に、地下水位以下の割合を ±{water:g} に変えて求めています。90° は、どの φp でも土塊を保持できないことを表します。27°～33° の基準帯は東北地方の緩勾配の地すべりと盛土 6 例によるもので、一般則ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening.py" />
      <source>Assumptions</source>
      <translation>前提条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening_map.py" />
      <source>The numbers are the highest ranks. A slide too small to draw is a dot.</source>
      <translation>数字は上位の順位である。小さくて描けない地すべりは点で示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening_map.py" />
      <source>Not all of the slides without a result are drawn.</source>
      <translation>結果のない地すべりは、一部のみを示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening_map.py" />
      <source>The relief is left out: the DEM is too large, or cannot all be read.</source>
      <translation>DEM が大きすぎるか一部を読み込めないため、陰影図は示していない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening_map.py" />
      <source>Latitude (°, WGS 84)</source>
      <translation>緯度 (°、WGS 84)</translation>
    </message>
    <message>
      <location filename="../../engine/report/screening_map.py" />
      <source>Longitude (°)</source>
      <translation>経度 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>The lowest factor of safety</source>
      <translation>最小の安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>The greatest restraint</source>
      <translation>最大の必要抑止力</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Shape of the surface</source>
      <translation>すべり面の形状</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Search for</source>
      <translation>探索の対象</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Entry range: from (m)</source>
      <translation>頭部の範囲：始点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Entry range: to (m)</source>
      <translation>頭部の範囲：終点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Exit range: from (m)</source>
      <translation>末端の範囲：始点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Exit range: to (m)</source>
      <translation>末端の範囲：終点 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Minimum depth (m)</source>
      <translation>最小深さ (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Base level (m)</source>
      <translation>下限標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Surfaces tried</source>
      <translation>試行すべり面の数</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Chainage of the crown (m)</source>
      <translation>頭部の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Chainage of the toe (m)</source>
      <translation>末端の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>F of the deeper surface</source>
      <translation>深いすべり面の Fs</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>The critical surface and a sample of the trial surfaces, at true scale.</source>
      <translation>臨界すべり面と試行すべり面の一部（縦横同縮尺）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Search</source>
      <translation>探索</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Circles are tried between points all along the ground, sliding either way, and the best of each group is then moved until it no longer improves.</source>
      <translation>地表全体の点の間で両方向にすべる円弧を試行し、各グループで最も危険な円弧を、改善しなくなるまで動かします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Except in Fellenius's methods, a surface is left out if mα is under 0.2 at its toe.</source>
      <translation>Fellenius 法と修正 Fellenius 法以外では、末端部の mα が 0.2 未満のすべり面を除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>Polylines start from the best circles and from blocks on each stratum boundary. They are concave upwards except where they follow a boundary, bend by at most 70° at a vertex, and rise at most 45° at the toe.</source>
      <translation>折れ線は、危険な円弧と、各地層境界に沿うブロックを初期形状とします。地層境界に沿う部分以外は下に凸で、頂点での折れ角は 70° 以下、末端の上り勾配は 45° 以下です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/search.py" />
      <source>In Morgenstern-Price and Spencer, a polyline is left out if its F is under 0.95 of Janbu's simplified F, or is under that F with a negative λ.</source>
      <translation>Morgenstern-Price 法と Spencer 法では、安全率が簡易 Janbu 法の 0.95 倍未満の折れ線と、λ が負で簡易 Janbu 法を下回る折れ線を除外します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic.py" />
      <source>Seismic check by φp</source>
      <translation>φp 法による地震時の検討</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic.py" />
      <source>D, record (cm)</source>
      <translation>記録による D (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic.py" />
      <source>The {count} slips with the highest limiting φp are set out in full below.</source>
      <translation>極限 φp の大きい {count} 件のすべり面について、以下に詳細を示します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Shaking</source>
      <translation>地震動</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Solved</source>
      <translation>計算できた数</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Least PGA (gal)</source>
      <translation>最小 PGA (gal)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Greatest PGA (gal)</source>
      <translation>最大 PGA (gal)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Median ks</source>
      <translation>ks の中央値</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Median limiting φp (°)</source>
      <translation>極限 φp の中央値 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Seismic F under 1</source>
      <translation>地震時 Fs が 1 未満</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Scenarios</source>
      <translation>シナリオ</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>φp across the batch.</source>
      <translation>極限 φp の分布です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Median displacement of the {count} slides that slip and then stop.</source>
      <translation>滑動して停止する {count} 件の変位量の中央値です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The shaking across the batch.</source>
      <translation>地震動の分布です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Seismic factor of safety</source>
      <translation>地震時安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The seismic factor across the batch.</source>
      <translation>地震時安全率の分布です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>PGA that brings failure (gal)</source>
      <translation>破壊に至る PGA (gal)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The PGA that brings failure. Left out: {count} slides that fail at rest or under less than {least:g} gal.</source>
      <translation>崩壊に至る PGA です。常時または {least:g} gal 未満で崩壊する {count} 件は除いています。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Calibration against the slides that moved</source>
      <translation>実際に滑動した地すべりによる較正</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>There is no ROC curve: it needs solved slides that moved (1) and solved slides that did not (0). Check the field that says which moved.</source>
      <translation>ROC 曲線はありません。計算できた地すべりのうち、滑動したもの (1) と滑動しなかったもの (0) の両方が必要です。滑動の有無のフィールドを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The limiting φp separates these slides no better than chance.</source>
      <translation>極限 φp による判別は偶然と変わりません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>One group has fewer than {count} slides, so the threshold is uncertain.</source>
      <translation>一方のグループが {count} 件未満のため、しきい値は不確かです。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>These slides do not show that φp ranks better than slope alone.</source>
      <translation>これらの地すべりからは、φp による順位付けが勾配のみの場合より優れているとはいえない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Slides that moved</source>
      <translation>滑動した地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Slides that did not move</source>
      <translation>滑動しなかった地すべり</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Left out: unsolved or not known</source>
      <translation>除外（未計算または不明）</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Best threshold of limiting φp (°)</source>
      <translation>極限 φp の最適しきい値 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>AUC of φp less that of slope alone</source>
      <translation>AUC の差（φp − 勾配のみ）</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Its 95% interval: from</source>
      <translation>その 95% 信頼区間の下限</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Its 95% interval: to</source>
      <translation>その 95% 信頼区間の上限</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Ranked by</source>
      <translation>順位付けの指標</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Area under the ROC curve (AUC)</source>
      <translation>ROC 曲線下面積 (AUC)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Threshold (°)</source>
      <translation>しきい値 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Limiting φp</source>
      <translation>極限 φp</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>A slide is predicted to move if its limiting φp is above the threshold. The best threshold has the greatest hit rate less false alarm rate. It is fitted to these same slides, so expect less of it elsewhere.</source>
      <translation>極限 φp がしきい値を超える地すべりを滑動すると予測します。最適しきい値は、的中率と偽陽性率の差が最大になる値です。これらの地すべりに当てはめた値のため、他の地域では精度が下がります。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Slope alone is that of the chord from crown to toe, on the same slides: what φp gains over it is what the method adds. The interval takes the slides to be independent, and is too narrow where they lie in clusters.</source>
      <translation>「勾配のみ」は、同じ地すべりの頭部と末端を結ぶ弦の勾配であり、φp がこれを上回る分が本手法の効果である。信頼区間は各地すべりを独立とみなしており、地すべりが密集する場合は狭すぎる。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>φp beside slope alone</source>
      <translation>φp と勾配のみの比較</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Calibration</source>
      <translation>較正</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The ROC curves, and φp of the two groups.</source>
      <translation>ROC 曲線と、2 つのグループの φp</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>θ is the dip of a slice's base towards the toe, l its length, u its pore pressure and W the weight of soil, in m, kPa and kN/m. a is the angle of the shaking below the horizontal. The subscript 0 means at rest, with ks = 0.</source>
      <translation>θ はスライス底面の末端向きの傾斜角、l はその長さ、u は間隙水圧、W は土の重量で、単位は m、kPa、kN/m です。a は地震動の水平から下向きの角度です。添字 0 は常時 (ks = 0) を表します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The limiting φp makes the seismic factor 1. A φp that is given or back-calculated is the same at rest and under shaking, and stands for φ with c = 0. Known c and φ are used as they are, which is Fellenius's method.</source>
      <translation>極限 φp は地震時安全率を 1 にする角度です。指定または逆算した φp は常時と地震時で同じ値とし、c = 0 の φ として扱います。c と φ が既知の場合はそのまま用い、Fellenius 法と一致します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>A negative N' is not set to zero. Strength is not lost during the shaking.</source>
      <translation>負の N' は 0 に置き換えません。地震中の強度低下は考慮しません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>D is Newmark's displacement in cm, and is 0 for r ≥ 1. The ± term is one standard deviation. D depends on the PGA itself, so it can be above 0 where the seismic factor, which depends on the smaller ks, is above 1.</source>
      <translation>D はニューマーク法の変位量 (cm) で、r ≥ 1 では 0 です。± の項は標準偏差です。D は PGA そのものに依存するため、より小さい ks による地震時安全率が 1 を超えていても 0 より大きくなることがあります。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>Kanno's φp method.</source>
      <translation>菅野の φp 法です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_batch.py" />
      <source>The seismic coefficient, unless it is typed:</source>
      <translation>水平震度（直接入力しない場合）:</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>From the sums</source>
      <translation>合計値による計算</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Seismic coefficient ks</source>
      <translation>水平震度 ks</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Static factor at the limiting φp</source>
      <translation>極限 φp での常時安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Limiting φ with the known c (°)</source>
      <translation>既知の c に対する極限 φ (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Present φp (°)</source>
      <translation>現状の φp (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Static factor of safety</source>
      <translation>常時安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Displacement, 16th percentile (cm)</source>
      <translation>変位量の 16 パーセンタイル (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Displacement, 84th percentile (cm)</source>
      <translation>変位量の 84 パーセンタイル (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Displacement from the record (cm)</source>
      <translation>加速度記録による変位量 (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>Q is any load and standing water, less buoyancy, and H the thrust of free water and of line loads. They add Q cos θ − H sin θ to N' and Q sin θ + H cos θ to T, and are not shaken.</source>
      <translation>Q は荷重と湛水の重量から浮力を引いたもの、H は自由水の水圧と線荷重の水平成分です。N' に Q cos θ − H sin θ を、T に Q sin θ + H cos θ を加えます。地震力は作用しません。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>The limiting φp, slice by slice; forces in kN/m</source>
      <translation>スライスごとの極限 φp（力は kN/m）</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>The present strength, slice by slice; forces in kN/m</source>
      <translation>スライスごとの現状の強度（力は kN/m）</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_calculation.py" />
      <source>A slice in tension, or whose φpi would pass 80°, keeps its c and φ.</source>
      <translation>引張状態のスライスと φpi が 80° を超えるスライスは、c と φ をそのまま用います。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Duration (s)</source>
      <translation>継続時間 (s)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Time step (s)</source>
      <translation>時間刻み (s)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Direction of sliding, from north (°)</source>
      <translation>すべり方向の方位角 (°)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Peak along the section (gal)</source>
      <translation>断面方向の最大加速度 (gal)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Displacement, as recorded (cm)</source>
      <translation>変位量、記録どおり (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Displacement, reversed (cm)</source>
      <translation>変位量、正負反転 (cm)</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Record</source>
      <translation>加速度記録</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Displacement from the record</source>
      <translation>加速度記録による変位量</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>Rigid block</source>
      <translation>剛体ブロック</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>The strong part of the record, along the section. The block starts to slide where the acceleration passes the line of its colour.</source>
      <translation>断面方向の加速度記録の主要動部分。加速度が同じ色の線を超えると、ブロックが滑動を始める。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>A is the ground's acceleration uphill, from its north and east components, for a slide that moves towards the azimuth α. A single component is A itself. It is straight between samples, and is run as recorded and reversed.</source>
      <translation>A は山側向きの地盤加速度で、方位角 α の向きに動く地すべりについて、南北成分と東西成分から求める。1 成分の記録はそのまま A とする。サンプル間は直線で補間し、記録どおりの場合と正負を反転した場合を計算する。</translation>
    </message>
    <message>
      <location filename="../../engine/report/seismic_record.py" />
      <source>The block is rigid, slides only downhill, and keeps its ky. Vertical shaking, and amplification within the slide, are left out.</source>
      <translation>ブロックは剛体で、谷側にのみ滑動し、ky は一定とする。上下動と移動土塊内での増幅は考慮しない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/spreadsheets.py" />
      <source>{path}: name the tables' file .xlsx or .csv.</source>
      <translation>{path}: 表のファイルの拡張子は .xlsx または .csv にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/report/stability.py" />
      <source>Stability calculation</source>
      <translation>安定計算書</translation>
    </message>
    <message>
      <location filename="../../engine/report/stability.py" />
      <source>Results, lowest F first</source>
      <translation>計算結果（安全率の低い順）</translation>
    </message>
    <message>
      <location filename="../../engine/report/stability.py" />
      <source>The factors of safety across the batch.</source>
      <translation>安全率の分布</translation>
    </message>
    <message>
      <location filename="../../engine/report/stability.py" />
      <source>The {count} slips with the lowest F are set out in full below.</source>
      <translation>安全率の低い {count} 本のすべり面について、以下に詳細を示します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Calculated</source>
      <translation>計算済み</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>No works needed</source>
      <translation>対策工は不要</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Fp cannot be reached</source>
      <translation>Fp に達しない</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Outdated input</source>
      <translation>入力が未更新</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>No strength given</source>
      <translation>強度定数が未入力</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Nothing slides</source>
      <translation>すべりが生じない</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>The mass is not held</source>
      <translation>土塊を保持できない</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>No solution</source>
      <translation>解なし</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Beyond the method</source>
      <translation>解析法の適用範囲外</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Strength not determined</source>
      <translation>強度定数が定まらない</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Not analysed</source>
      <translation>解析対象外</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Not resolved by the DEM</source>
      <translation>DEM の範囲・解像度の不足</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Missing input</source>
      <translation>入力の不足</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Unusable shape</source>
      <translation>形状の不備</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Invalid input</source>
      <translation>入力値の誤り</translation>
    </message>
    <message>
      <location filename="../../engine/report/statuses.py" />
      <source>Inconsistent input</source>
      <translation>入力の不整合</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Do not design from this report until these are brought up to date.</source>
      <translation>次の項目を更新するまで、本計算書を設計に用いてはならない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>OUTDATED</source>
      <translation>未更新</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Job</source>
      <translation>業務名</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Site</source>
      <translation>箇所名</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Author</source>
      <translation>作成者</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Standard</source>
      <translation>適用基準</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Particulars</source>
      <translation>業務概要</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Plan</source>
      <translation>平面図</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Method and symbols</source>
      <translation>計算方法と記号</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Soils and their basis</source>
      <translation>土質定数とその根拠</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>The c–tan φ chart</source>
      <translation>c–tan φ 関係図</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Calculation of each case</source>
      <translation>各検討ケースの安定計算</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Checks of the members</source>
      <translation>部材の照査</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Quantities</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>There is none.</source>
      <translation>該当なし。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Slip</source>
      <translation>すべり面</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Not solved</source>
      <translation>計算不能</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Remarks</source>
      <translation>備考</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Over the range of strength</source>
      <translation>強度定数の範囲に対する安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>A member is NG</source>
      <translation>NG の部材あり</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>A member is not fully checked</source>
      <translation>未照査の項目あり</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Has warnings</source>
      <translation>警告あり</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>The works of all cases are shown where they lie on the sections.</source>
      <translation>全検討ケースの対策工を、各測線上の位置に示す。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>There is no relief, as no DEM of this ground was given.</source>
      <translation>この範囲の DEM が指定されていないため、陰影図は示していない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>F is the factor of safety, F0 the one that was observed, and kh the horizontal seismic coefficient. A case is OK where F, to three decimals, reaches Fp.</source>
      <translation>Fs は安全率、F0 は現状安全率、kh は水平震度である。小数第 3 位までの Fs が Fp 以上であれば OK とする。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Sums are taken before rounding, so their last digit may differ from a sum by hand.</source>
      <translation>合計は丸める前の値で求めているため、表の値の和と末位が異なることがある。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study.py" />
      <source>Symbols</source>
      <translation>記号</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_cases.py" />
      <source>The table “{table}” is as in “{name}”.</source>
      <translation>「{table}」は「{name}」と同じである。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_parts.py" />
      <source>Support {name} fails its checks, so it may not give the force that F counts on.</source>
      <translation>抑止工 {name} は照査を満たさないため、Fs の計算で見込んだ力を発揮できないおそれがある。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>No strength rests on an observed factor, so there is none.</source>
      <translation>現状安全率から定めた強度定数がないため、該当なし。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Builds on</source>
      <translation>基準ケース</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Adds or changes</source>
      <translation>追加・変更する条件</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Cases</source>
      <translation>検討ケース</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Strength on the slip</source>
      <translation>すべり面の強度定数</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>It has no strength of its own, and takes that of the strata.</source>
      <translation>すべり面固有の強度定数はなく、地層の値を用いる。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>c and φ are the most probable pair for all the evidence of the slide, and the range runs from their 5% to their 95% points.</source>
      <translation>c と φ は、この地すべりの全データに対して最も確からしい組合せであり、範囲はそれぞれの 5% 点から 95% 点までである。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>c is assumed by the thickness rule: in kPa, it is the greatest vertical thickness in metres, from 5 to 25. φ was back-analysed with it.</source>
      <translation>c は層厚から仮定し、最大鉛直層厚 (m) と同じ数値（5～25 kPa）とした。φ はこの c を用いて逆算した。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>c is assumed, and φ was back-analysed with it.</source>
      <translation>c を仮定し、φ はこの c を用いて逆算した。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>The thickness rule would give c = {c:.2f} kPa.</source>
      <translation>層厚から定めると c = {c:.2f} kPa となる。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>φ is assumed, and c was back-analysed with it.</source>
      <translation>φ を仮定し、c はこの φ を用いて逆算した。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>c and φ were back-analysed as the pair that gives F0 and makes this slip the critical one ({procedure}).</source>
      <translation>c と φ は、F0 を与え、かつこのすべり面が臨界すべり面となる組合せとして逆算した（{procedure}）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>The file gives the origin of its strength as “{procedure}”.</source>
      <translation>ファイルに記録された強度定数の根拠は「{procedure}」である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Its strength was typed in, and is not from a back analysis.</source>
      <translation>強度定数は直接入力した値であり、逆算によるものではない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>It is in no case that was observed.</source>
      <translation>観測時の検討ケースに属していない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_strength.py" />
      <source>Adopted</source>
      <translation>採用値</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Anchor {name}</source>
      <translation>アンカー {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Pile {name}</source>
      <translation>杭 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Cut {name}</source>
      <translation>排土工 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Fill {name}</source>
      <translation>押え盛土工 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Earthworks {name}</source>
      <translation>土工 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Drain {name}</source>
      <translation>地下水排除工 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Support {name}</source>
      <translation>抑止工 {name}</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>There are no anchors or piles.</source>
      <translation>アンカーおよび杭はない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Each row is checked as it is stored, at its capacity, against the slips of every case that has it. The limits are those usual in Japanese practice: compare them with the standard of the job.</source>
      <translation>各段（列）は、保存されている諸元と耐力で、それを含む全検討ケースのすべり面に対して照査する。規定値は日本で一般的な値であり、本業務の適用基準と照合すること。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Not fully checked</source>
      <translation>未照査の項目あり</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Members</source>
      <translation>部材一覧</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Anchors: Td is the force of one, lf its free length, to 1.5 m past the deepest slip, and la its bond length. d is the diameter of the hole, τ the ultimate skin friction in kPa, and fs the factor against pulling out.</source>
      <translation>アンカー: Td は 1 本あたりの設計アンカー力、lf は自由長（最も深いすべり面の 1.5 m 先まで）、la は定着長である。d は削孔径、τ は極限周面摩擦抵抗 (kPa)、fs は引抜きに対する安全率である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Piles: H and V are the level and the axial force on one, and d, A, I and Z the diameter, area, inertia and section modulus of its pipe. Index 1 is the moving mass, le thick, and 2 the stable ground, with the embedment lr. αE0 is the ground's modulus, k = (αE0 / 0.3) (√(d / β) / 0.3)^−¾, and E = 2.0 × 10⁸ kPa.</source>
      <translation>杭: H と V は 1 本あたりの水平力と軸力、d、A、I、Z は鋼管の外径、断面積、断面二次モーメント、断面係数である。添字 1 は移動層（層厚 le）、2 は不動層（根入れ長 lr）を表す。αE0 は地盤の変形係数で、k = (αE0 / 0.3) (√(d / β) / 0.3)^−¾、E = 2.0 × 10⁸ kPa である。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>There are no works.</source>
      <translation>対策工はない。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Drained stretch (m)</source>
      <translation>排水区間長 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Count (1/m)</source>
      <translation>本数 (本/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Total length (m/m)</source>
      <translation>総延長 (m/m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Nails</source>
      <translation>鉄筋挿入工</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Sheets</source>
      <translation>ジオテキスタイル</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Quantities are for one metre of the slope's width: multiply them by the width that the section stands for. A case includes the works of those that it builds on.</source>
      <translation>数量は斜面の奥行き 1 m あたりの値であり、断面が代表する幅を乗じて用いる。各検討ケースの数量は、基準ケースの対策工を含む。</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>Each of the works</source>
      <translation>対策工別の数量</translation>
    </message>
    <message>
      <location filename="../../engine/report/study_works.py" />
      <source>All the works of each case</source>
      <translation>検討ケース別の数量</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Wedge bounds</source>
      <translation>ウェッジ法による安全率の上下限</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Each slip is the polyline with the lowest {factor} that the search found.</source>
      <translation>各すべり面は、探索で得た {factor} が最小の折れ線です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Optimised</source>
      <translation>最適化</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Vertical</source>
      <translation>鉛直</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Number of wedges</source>
      <translation>ウェッジ数</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>The section at true scale, with its wedges.</source>
      <translation>断面とウェッジ（縦横同縮尺）。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>The methods of slices on this slip, against the bounds.</source>
      <translation>このすべり面での各スライス法の安全率と上下限。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>The methods of slices</source>
      <translation>各スライス法の安全率</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Wedges</source>
      <translation>ウェッジ</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>The wedge method of Enoki, Yagi and Yatabe. Forces balance on every wedge; moments are not used. The interfaces have their own factor of safety Fi: infinite for F_min, equal to F for F_med, and 1 for F_max.</source>
      <translation>榎・八木・矢田部のウェッジ法です。各ウェッジで力がつり合い、モーメントは使いません。境界面は独自の安全率 Fi をもち、F_min では無限大、F_med では Fs と同じ、F_max では 1 とします。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Wedges are numbered from the crown, and interface n is on the toe side of wedge n. α is the dip of a base and δ the tilt of an interface from the vertical, both positive towards the toe. Δ is the increase across a wedge.</source>
      <translation>ウェッジの番号は頭部から数え、境界面 n はウェッジ n の末端側にあります。α は底面の傾斜角、δ は境界面の鉛直からの傾きで、どちらも末端向きが正です。Δ はウェッジ 1 個での増分です。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>W is the weight of soil. V (down) and H (towards the toe) are all the known forces: weight, loads, shaking, free water and the water in the interfaces.</source>
      <translation>W は土の重量です。V（下向き）と H（末端向き）は既知の力の合計で、重量、上載荷重、地震力、自由水と境界面の水圧を含みます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>U is the force of the pore water, N′ and P′ are effective normal forces, and T and X are shear forces. X is positive where it bears down on the toe side, and opposes the slip between the wedges.</source>
      <translation>U は間隙水圧の合力、N′ と P′ は有効垂直力、T と X はせん断力です。X は末端側を押し下げる向きが正で、ウェッジ間のずれに抵抗します。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Where the toe is under water, the still-water pressure of that pool is taken out of U on the bases and counted in V and H.</source>
      <translation>末端が水没している場合は、その静水圧を底面の U から除き、V と H に含めます。</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Wedges at F_med; forces in kN/m</source>
      <translation>F_med でのウェッジ（力は kN/m）</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Foot: chainage (m)</source>
      <translation>下端の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Foot: elevation (m)</source>
      <translation>下端の標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Top: chainage (m)</source>
      <translation>上端の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Top: elevation (m)</source>
      <translation>上端の標高 (m)</translation>
    </message>
    <message>
      <location filename="../../engine/report/wedges.py" />
      <source>Interfaces at F_med; forces in kN/m</source>
      <translation>F_med での境界面（力は kN/m）</translation>
    </message>
    <message>
      <location filename="../../engine/report/workings.py" />
      <source>(supports)</source>
      <translation>（抑止工）</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>{name} must be a number or the name of a column.</source>
      <translation>{name} には数値または列名を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>{name} is “{value}”, which is not a number. Enter a number.</source>
      <translation>{name} の値「{value}」は数値ではありません。数値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>There is no column {name}. Add it and fill it.</source>
      <translation>列 {name} がありません。列を追加して値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>Give one magnitude, or one for each PGA.</source>
      <translation>マグニチュードは 1 つ、または PGA ごとに 1 つ指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>{name} has no CRS. Give a GeoDataFrame, and set its CRS.</source>
      <translation>{name} に CRS がありません。GeoDataFrame を渡し、CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/arguments.py" />
      <source>pga is “{value}”, which is neither a column nor a raster file.</source>
      <translation>pga の「{value}」は、列でもラスタファイルでもありません。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/cluster.py" />
      <source>client is not a Dask client. Give a distributed.Client.</source>
      <translation>client が Dask のクライアントではありません。distributed.Client を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/cluster.py" />
      <source>A worker has Suberi {theirs}, not {ours}. Install one version on all.</source>
      <translation>ワーカーの Suberi が {ours} ではなく {theirs} です。すべてに同じバージョンをインストールしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/frames.py" />
      <source>Give each axis the index of its outline, and repeat no index.</source>
      <translation>各主測線に対応する輪郭のインデックスを付け、インデックスが重複しないようにしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/inventory.py" />
      <source>A temporary file cannot be written ({reason}). Free some disk space.</source>
      <translation>一時ファイルを書き込めません（{reason}）。ディスクの空き容量を確保してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/plan.py" />
      <source>The depth rule “{rule}” needs its ratio. Give DEPTH_RATIO.</source>
      <translation>深さの推定方法「{rule}」には比が必要です。DEPTH_RATIO を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/plan.py" />
      <source>DEPTH_RATIO is given, but the depth rule is by area. Choose the ratio to the width or to the length, or clear the ratio.</source>
      <translation>DEPTH_RATIO が指定されていますが、深さの推定方法は面積によるものです。幅または長さに対する比を選ぶか、比を空にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/plan.py" />
      <source>The band of φp is not possible. Give two angles up to 90°, the lower first.</source>
      <translation>φp の基準帯が不正です。90° 以下の 2 つの角度を、小さい方から指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/plan.py" />
      <source>Give a spread of depth from 1 to 100, and a spread of water from 0 to 1.</source>
      <translation>深さの変動倍率は 1～100、地下水の変動幅は 0～1 で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Below the band: needs φp under {low:g}°</source>
      <translation>基準帯未満: 必要な φp が {low:g}° 未満</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>In the band: needs φp of {low:g}° to {high:g}°</source>
      <translation>基準帯内: 必要な φp が {low:g}°～{high:g}°</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Above the band: needs φp over {high:g}°</source>
      <translation>基準帯超過: 必要な φp が {high:g}° 超</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Outside the calibration: needs over {high:g}° just to stand</source>
      <translation>適用範囲外: 常時でも {high:g}° 超が必要</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>{count:,} of {total:,} slides are too small for this DEM, and have no result. That does not make them safe.</source>
      <translation>{total:,} 件中 {count:,} 件の地すべりは、この DEM には小さすぎるため結果がありません。安全という意味ではありません。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Slides that no φp can hold: {count:,}. They have no rank, but are the worst cases. See their status, and check the water.</source>
      <translation>どの φp でも保持できない地すべりが {count:,} 件あります。順位は付きませんが、最も危険なケースです。status を見て、地下水を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>{count:,} of the {total:,} solved slides need more than {high:g}° just to stand, so the band says nothing about them. Calibrate it on slides of this region, and check the water and the unit of the elevations.</source>
      <translation>計算できた {total:,} 件中 {count:,} 件は常時でも {high:g}° を超える φp が必要なため、基準帯では評価できません。この地域の地すべりで基準帯を較正し、地下水と標高の単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>No water is given, so the ground is taken as dry, which is the least safe guess. phi_p_sat and class_sat are for saturated ground.</source>
      <translation>地下水位が未指定のため、最も危険側の仮定である地下水なしとしています。phi_p_sat と class_sat は飽和時の値です。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Slides that are below the band only if dry: {count:,}.</source>
      <translation>地下水なしの場合に限り基準帯を下回る地すべり: {count:,} 件。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>Give the share of the thickness under water, or, if the ground is known to be dry, set the spread of that share (WATER_SPREAD) to 0.</source>
      <translation>層厚のうち地下水位以下の割合を入力してください。地下水がないと分かっている場合は、その割合の幅 (WATER_SPREAD) を 0 にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/results.py" />
      <source>It is below the band only if dry, and no water is given. Check the water.</source>
      <translation>基準帯を下回るのは地下水がない場合だけですが、地下水位が未指定です。地下水位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>No φp can hold it</source>
      <translation>どの φp でも保持できません</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>Too small for the DEM: not assessed</source>
      <translation>DEM に対して小さすぎる: 未評価</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>Ranks {first:,} to {last:,}: need φp of {least:.0f}° to {most:.0f}°</source>
      <translation>第 {first:,}～{last:,} 位: 必要な φp は {least:.0f}°～{most:.0f}°</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>Rank {first:,}: needs φp of {most:.0f}°</source>
      <translation>第 {first:,} 位: 必要な φp は {most:.0f}°</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>Below the band only if dry: check the water</source>
      <translation>地下水なしの場合のみ基準帯未満: 水位を要確認</translation>
    </message>
    <message>
      <location filename="../../engine/screening/shades.py" />
      <source>Below the band, even if saturated</source>
      <translation>飽和時でも基準帯未満</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>the version of Suberi</source>
      <translation>Suberi のバージョン</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>the settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>the DEM or a PGA raster</source>
      <translation>DEM または PGA ラスタ</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>the outlines or their values</source>
      <translation>輪郭またはその値</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>The store {folder} belongs to another run, which differed in: {changed}. Give the same inputs, or a new folder.</source>
      <translation>保存先 {folder} は別の実行のものです（相違点: {changed}）。同じ入力を指定するか、新しいフォルダを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/screening/store.py" />
      <source>{path} cannot be written ({reason}). Close it in other programs, or choose another place.</source>
      <translation>{path} に書き込めません（{reason}）。他のプログラムで開いていれば閉じるか、別の場所を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>Circle</source>
      <translation>円弧</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>Polyline</source>
      <translation>折れ線</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>Bishop's method needs a circle. Search for circles, or use Morgenstern-Price, Spencer or Janbu for polylines.</source>
      <translation>Bishop 法には円弧が必要です。円弧を探索するか、折れ線には Morgenstern-Price 法、Spencer 法または Janbu 法を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>This is a bearing failure at the edge of the load at chainage {chainage:.1f} m, only {width:.2f} m wide, and not a slide of the slope. Check the ground's bearing capacity.</source>
      <translation>これは追加距離 {chainage:.1f} m の荷重端での幅 {width:.2f} m の支持力破壊であり、斜面のすべりではありません。地盤の支持力を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>The lowest slip at least {depth:g} m deep has F = {factor:.3f}, from chainage {crown:.1f} to {toe:.1f} m.</source>
      <translation>深さ {depth:g} m 以上で最小の安全率は Fs = {factor:.3f} で、追加距離 {crown:.1f} m から {toe:.1f} m までのすべり面です。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>This method only just has a solution on this surface, and may have none with other slices. Add a tension crack, or compare with another method.</source>
      <translation>このすべり面ではこの解析法の解がかろうじて得られており、スライス数を変えると解がなくなる可能性があります。引張亀裂を設けるか、他の解析法と比較してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>No surface needs restraint, so this is the one with the lowest F.</source>
      <translation>抑止力を必要とするすべり面はないため、安全率が最小のすべり面を示します。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>The fill {name} has no strength, and a search may cross it. Give it c and phi.</source>
      <translation>盛土 {name} に強度定数がなく、探索するすべり面が通る可能性があります。c と phi を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>Stratum {name} has no strength, and a search may cross any stratum. Give every stratum c and phi, or type c and φ.</source>
      <translation>地層 {name} に強度がありません。探索はどの地層も通る可能性があります。すべての地層に c と phi を設定するか、c と φ を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>No polyline is worse than the critical circle, so this is that circle.</source>
      <translation>臨界円より危険な折れ線はないため、臨界円を示します。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>The polyline was shaped by Janbu's method, because Fellenius's F falls without limit on shapes that cannot slide.</source>
      <translation>Fellenius 法の安全率は滑動できない形状で際限なく低下するため、折れ線の形状は Janbu 法で決めました。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>F may be far too low: the mass must shear inside to pass the bends of this polyline, and the wedge method, which counts that, gives {factor:.3f} on it. Compare with the critical circle, or search by “Wedge bounds”.</source>
      <translation>Fs が大幅に過小なおそれがあります。この折れ線をすべるには土塊内部のせん断が必要で、それを見込むウェッジ法では {factor:.3f} です。臨界円弧と比較するか、「ウェッジ法による安全率の上下限」で探索してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/critical.py" />
      <source>This method has no solution on some worse circles, so the result may be unsafe: Bishop's method gives F = {factor:.3f} on one. Add a tension crack, or search by Bishop or Janbu.</source>
      <translation>より危険な円弧の一部でこの解析法の解が得られないため、結果が危険側の可能性があります。その一つは Bishop 法で Fs = {factor:.3f} です。引張亀裂を設けるか、Bishop 法または Janbu 法で探索してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>No trial surface has a factor of safety. Check that the ground slopes within the limits of the search, and check the strength and the water.</source>
      <translation>安全率が求まる試行すべり面がありません。探索範囲内の地表が傾斜していることと、強度および地下水位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The base level is above all the ground. Lower it.</source>
      <translation>探索の下限標高が地表面より高くなっています。下げてください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>No surface fits the limits of the search. The entry range must be uphill of the exit range, with room above the base level for the minimum depth and the tension crack.</source>
      <translation>探索の制限を満たすすべり面がありません。頭部の範囲は末端の範囲より山側とし、下限標高の上に最小深さと引張亀裂の分の余裕を取ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The vertical part at the crown is taken as a crack with no strength.</source>
      <translation>頭部の鉛直部分は、強度のない亀裂として扱います。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The surface reaches the end of the section, and a worse one may lie beyond. Lengthen the section.</source>
      <translation>すべり面が断面の端に達しています。その先により危険なすべり面がある可能性があります。断面を延長してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The crown is at the end of the entry range, and a worse surface may lie outside it.</source>
      <translation>頭部が頭部の範囲の端にあります。範囲外により危険なすべり面がある可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The toe is at the end of the exit range, and a worse surface may lie outside it.</source>
      <translation>末端が末端の範囲の端にあります。範囲外により危険なすべり面がある可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The surface touches the base level, and a worse one may pass below it.</source>
      <translation>すべり面が下限標高に接しています。その下により危険なすべり面がある可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The surface is at the minimum depth, and a shallower one may be worse.</source>
      <translation>すべり面が最小深さにあります。より浅いすべり面のほうが危険な可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/search/found.py" />
      <source>The surface is as small or as shallow as the search goes, as happens without cohesion. Set a minimum depth to find a slide of some size.</source>
      <translation>すべり面が探索できる限界まで小さく、または浅くなっています。粘着力がない場合に起こります。ある程度の規模のすべりを求めるには最小深さを設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/limits.py" />
      <source>The minimum depth is {value:g}. Give 0 or more metres.</source>
      <translation>最小深さが {value:g} です。0 m 以上を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/limits.py" />
      <source>A limit of the search is not a number. Give one, or leave it out.</source>
      <translation>探索の制限値に数値でないものがあります。数値を指定するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/search/slope.py" />
      <source>The entry or exit range is not on the section, whose chainage runs from {start:.1f} to {end:.1f} m. Move the range.</source>
      <translation>頭部または末端の範囲が断面の外にあります。断面の追加距離は {start:.1f}～{end:.1f} m です。範囲を移動してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>A load lies beyond the end of the section, and has no effect.</source>
      <translation>断面の範囲外にある上載荷重は考慮されません。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>There is no crack to hold the water. Give the crack a depth.</source>
      <translation>水を満たす亀裂がありません。引張亀裂の深さを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>A water line or stratum top has Z = 0 throughout, far below the slip. Give it elevations: a line drawn on the map has none.</source>
      <translation>地下水位線または地層の上面の Z 値がすべて 0 で、すべり面よりはるかに下にあります。地図上で描いた線には標高がないため、標高を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>A water line lies {gap:.0f} m or more below the slip, and does not act on it. Check that no elevation was taken for a depth, or a depth for an elevation.</source>
      <translation>水位線がすべり面より {gap:.0f} m 以上低く、すべり面に作用していません。標高と深度を取り違えていないか確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>gamma_sat is less than gamma. Give the saturated unit weight, not the buoyant one: the water's uplift is counted already.</source>
      <translation>gamma_sat が gamma より小さくなっています。水の揚圧力は別に計上するため、水中ではなく飽和単位体積重量を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The top of stratum {name} stops inside the mass and was continued level. Draw it across the slip.</source>
      <translation>地層 {name} の上面が土塊の途中で終わっているため、水平に延長しました。すべり面の全長にわたって描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The slip does not cut these supports, so they give no force: {names}.</source>
      <translation>次の抑止工はすべり面と交わらないため、力を発揮しません：{names}。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>These supports have no capacity, and give no force: {names}.</source>
      <translation>次の抑止工には耐力がないため、力を発揮しません：{names}。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>These supports point downhill, so the slide does not stretch them and they give no force: {names}. Draw each from its head to its tail.</source>
      <translation>次の抑止工は斜面の下方を向いており、すべりで引張られないため力を発揮しません：{names}。頭部から先端へ向けて描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The heads of these supports are outside the mass, so they give no force: {names}.</source>
      <translation>次の抑止工は頭部が移動土塊の外にあるため、力を発揮しません：{names}。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>{name} has Z = 0 throughout. Give it elevations.</source>
      <translation>{name} の Z がすべて 0 です。標高を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The confined line stops inside the mass. Beyond it, the table or ru acts.</source>
      <translation>被圧水頭線が土塊の途中で終わっています。その先では地下水位または ru を用います。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The water line stops inside the mass and was continued level. Draw it across the slip.</source>
      <translation>地下水位線が土塊の途中で終わっているため、水平に延長しました。すべり面の全長にわたって描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>The water line slopes above the ground, and loads it as standing water does. If it is an artesian head, make its kind “confined”.</source>
      <translation>水位線が地表より上で傾いており、湛水として地表に載荷されます。被圧水頭であれば、kind を「confined」にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/cautions.py" />
      <source>ru is not used, because the section has a water line.</source>
      <translation>この断面には地下水位線があるため、ru は使いません。</translation>
    </message>
    <message>
      <location filename="../../engine/section/descriptions.py" />
      <source>Confined head</source>
      <translation>被圧水頭</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>not cut</source>
      <translation>交差なし</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>capacity</source>
      <translation>耐力</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>pull-out</source>
      <translation>引抜き</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>plate</source>
      <translation>受圧板</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>soil flow</source>
      <translation>塑性流動</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>head outside the mass</source>
      <translation>頭部が土塊の外</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>slack</source>
      <translation>引張なし</translation>
    </message>
    <message>
      <location filename="../../engine/section/elements.py" />
      <source>no capacity</source>
      <translation>耐力なし</translation>
    </message>
    <message>
      <location filename="../../engine/section/model.py" />
      <source>Bedrock must lie under all the soil, and no slip passes below it. Make it the last stratum, or give it a strength instead.</source>
      <translation>基盤岩はすべての土層の下にあり、すべり面はその下を通りません。最下層にするか、代わりに強度を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/model.py" />
      <source>Ito and Matsui's force on a pile needs the c and φ of every stratum. Give them, or give the pile its capacity.</source>
      <translation>伊藤・松井の式による杭の力には、すべての地層の c と φ が必要です。それらを与えるか、杭に capacity を与えてください。</translation>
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
      <source>The slip is nowhere as deep as the tension crack. Make the crack shallower.</source>
      <translation>すべり面が引張亀裂の深さに達していません。亀裂を浅くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The vertices lie on a circle, so the slip is that arc and not its straight chords.</source>
      <translation>頂点が一つの円上にあるため、折れ線ではなく円弧として扱います。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The circle is cut off by the bedrock, and runs along it.</source>
      <translation>円弧は基盤岩で切られ、その上面に沿います。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip is {depth:.1f} m inside the bedrock at chainage {chainage:.1f} m. Draw it along the rock, correct the rock's top, or give that stratum a strength.</source>
      <translation>すべり面が追加距離 {chainage:.1f} m で基盤岩に {depth:.1f} m 入っています。岩に沿って描くか、岩の上面を直すか、その地層に強度を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip was drawn up to {depth:.2f} m into the bedrock, and runs along it.</source>
      <translation>すべり面が基盤岩に最大 {depth:.2f} m 入っていたため、その上面に沿わせました。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip.py" />
      <source>The slip has a vertical step. Only its crown may be vertical: incline the step.</source>
      <translation>すべり面に鉛直な段差があります。鉛直にできるのは頭部だけです。段差に勾配を付けてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The earthworks remove the whole mass, so nothing slides here.</source>
      <translation>土工により移動土塊がすべて除去されるため、すべりは生じません。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip never enters the ground. Check its elevations (Z values), and that it belongs to this section.</source>
      <translation>すべり面が地中に入っていません。標高（Z 値）と、この断面のすべり面であるかを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The earthworks part the mass. This is its greatest part, from chainage {start:.1f} to {end:.1f} m. Another {area:.0f} m² still rests on the slip: remove it too, or draw a slip for it.</source>
      <translation>土工により移動土塊が分断されます。計算したのは最大の部分（追加距離 {start:.1f}～{end:.1f} m）です。ほかに {area:.0f} m² がすべり面上に残ります。これも排土するか、別のすべり面を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip comes out of the ground near chainage {chainage:.1f} m and enters it again, so it cuts out separate masses. Deepen it there, or draw one slip for each.</source>
      <translation>すべり面が追加距離 {chainage:.1f} m 付近で地表に出て再び地中に入るため、土塊が分かれます。その部分を深くするか、土塊ごとにすべり面を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/slip_ends.py" />
      <source>The slip comes out of the ground, and thin soil beyond is left out. The mass runs from chainage {start:.1f} to {end:.1f} m.</source>
      <translation>すべり面が途中で地表に出るため、その先の薄い土塊は除きました。土塊の範囲は追加距離 {start:.1f}～{end:.1f} m です。</translation>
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
      <location filename="../../engine/section/soil.py" />
      <source>c_rate needs c_datum, the elevation below which c grows. Enter it.</source>
      <translation>c_rate には、c が増え始める標高 c_datum が必要です。入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/supports.py" />
      <source>The support has no length, or no elevations. Draw it from head to tail.</source>
      <translation>抑止工に長さまたは標高がありません。頭部から先端へ向けて描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/supports.py" />
      <source>bond_phi is for sheets alone. Give bond instead.</source>
      <translation>bond_phi はジオテキスタイル専用です。代わりに bond を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/section/supports.py" />
      <source>The piles' diameter is not less than their spacing, so no soil flows between them. Give the diameter in metres, or give their capacity.</source>
      <translation>杭の直径が間隔以上で、杭の間を土が流動できません。直径を m 単位で与えるか、capacity を与えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>A record needs two or more rising times, each with an acceleration.</source>
      <translation>記録には、加速度の値をもつ時刻が昇順で 2 つ以上必要です。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>The samples are {step:g} s apart. Give the times in seconds.</source>
      <translation>サンプルの間隔が {step:g} s です。時刻は秒で入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>A peak of {peak:.6g} gal is beyond any earthquake. Check the unit and the scale, and remove any code for a missing value.</source>
      <translation>最大加速度 {peak:.6g} gal は地震としてあり得ない値です。単位と倍率を確認し、欠測を表す値があれば除いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>There is one component, which is taken to act along the section.</source>
      <translation>成分が 1 つのため、断面方向に作用するものとします。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>Samples are up to {step:.3g} s apart, so peaks between them are missed.</source>
      <translation>サンプルの間隔が最大 {step:.3g} s あり、その間のピークは捉えられません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>The record is centred {offset:.3g} gal off zero, and is used as it is.</source>
      <translation>記録の基線が 0 から {offset:.3g} gal ずれていますが、そのまま使用します。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/accelerogram.py" />
      <source>The section has no bearing on the map, so the record is turned to the worst direction. If the slide's direction is known, give it in SLIDE_AZIMUTH.</source>
      <translation>断面に地図上の方位がないため、記録を最も不利な方向に回転しています。すべり方向が分かる場合は、SLIDE_AZIMUTH に入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/coefficient.py" />
      <source>Noda and Uwabe</source>
      <translation>野田・上部の式</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/coefficient.py" />
      <source>Power law: ks = a (PGA/g)^b</source>
      <translation>べき乗則: ks = a (PGA/g)^b</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/coefficient.py" />
      <source>a and b belong to the power law for ks. Choose that law, or clear them.</source>
      <translation>a と b は ks のべき乗則の係数です。べき乗則を選ぶか、値を消してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/coefficient.py" />
      <source>The power law for ks needs both a and b. Give each between 0.01 and 10.</source>
      <translation>ks のべき乗則には a と b の両方が必要です。それぞれ 0.01～10 で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/newmark.py" />
      <source>Jibson 2007, from ky and PGA</source>
      <translation>Jibson 2007（ky と PGA）</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/newmark.py" />
      <source>Jibson 2007, with magnitude</source>
      <translation>Jibson 2007（マグニチュードを考慮）</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/newmark.py" />
      <source>Rathje and Saygili 2009, with magnitude</source>
      <translation>Rathje and Saygili 2009（マグニチュードを考慮）</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>There is no PGA here: the value is empty, the raster has none, or no station is within the greatest distance. Give shaking that covers this place.</source>
      <translation>この地点には PGA がありません。値が空か、ラスタに値がないか、最大距離内に観測点がありません。この地点を含む地震動を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The shaking is not possible. Give a PGA that is not negative, ks from 0 to 3, a magnitude from 3 to 10 and an angle from −90° to 90°.</source>
      <translation>地震動の値が不正です。PGA は 0 以上、ks は 0～3、マグニチュードは 3～10、角度は −90°～90° で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The strength is not possible. Give φp above 0° and up to 89°, F0 from 0.01 to 100, a c that is not negative and φ from 0° to 89°.</source>
      <translation>強度の値が不正です。φp は 0° 超 89° 以下、F0 は 0.01～100、c は 0 以上、φ は 0°～89° で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The shaking and the pore pressure lift the mass off its slip, so no φp can hold it. Treat it as failing, and check the water and the unit of PGA.</source>
      <translation>地震動と間隙水圧で土塊がすべり面から浮き上がるため、どの φp でも保持できません。破壊するものとして扱い、地下水位と PGA の単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The supports alone withstand the shaking, or give more than F0, so no φp can be found. Check their capacity and spacing.</source>
      <translation>抑止工だけで地震動に耐えるか F0 を超えるため、φp を求められません。capacity と spacing を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>Neither φp, F0 nor both c and φ are known, so only the limiting φp is found.</source>
      <translation>φp、F0、c と φ の組のいずれも不明なため、極限 φp だけを求めました。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The static factor is not above 1, so the slope moves without shaking: ky is 0, and its displacement has no bound.</source>
      <translation>常時安全率が 1 以下のため、地震動がなくても斜面は滑動します。ky は 0 で、変位量に上限はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>No shaking at this angle brings failure, so there is no ky or displacement.</source>
      <translation>この入力角度では地震動で破壊に至らないため、ky と変位量はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>φp cannot be converted to c and φ: the part that is held is already more than the whole strength. Lower that c or φ.</source>
      <translation>固定した成分だけで全体の強度を超えるため、φp を c と φ に変換できません。その c または φ を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The cohesion alone withstands the shaking, so there is no limiting φ.</source>
      <translation>粘着力だけで地震動に耐えるため、極限 φ はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>A further scenario has no result here: it has no usable PGA, or it lifts the mass off its slip.</source>
      <translation>追加シナリオに結果のないものがあります。使える PGA がないか、土塊がすべり面から浮き上がります。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>Displacement needs a PGA as well as ks.</source>
      <translation>変位量の計算には ks のほかに PGA が必要です。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The magnitude is empty, so there is no displacement.</source>
      <translation>マグニチュードが空のため、変位量はありません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>ky is under {least:g}, below the data of the displacement model. Read the displacement only as large.</source>
      <translation>ky が {least:g} 未満で、変位量モデルのデータ範囲を下回ります。変位量は「大きい」という目安にとどめてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The magnitude is outside {:g} to {:g}, so the displacement is an extrapolation.</source>
      <translation>マグニチュードが {:g}～{:g} の範囲外のため、変位量は外挿値です。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>Noda and Uwabe's ks drops at 200 gal, so this slope passes at its PGA but fails at a lower one. Treat it as failing.</source>
      <translation>野田・上部の式の ks は 200 gal で下がるため、この斜面はこの PGA では安定でも、より小さい PGA で破壊します。破壊するものとして扱ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/outcomes.py" />
      <source>The PGA is above {most:g} gal: check its unit.</source>
      <translation>PGA が {most:g} gal を超えています。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/pga_checks.py" />
      <source>By its name, {file} is a ShakeMap's raster of something other than PGA. Choose pga_mean.flt, or rename this one if it does hold PGA.</source>
      <translation>名前から、{file} は ShakeMap の PGA 以外のラスタと思われます。pga_mean.flt を選ぶか、PGA であれば名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/pga_checks.py" />
      <source>The raster “{layer}” says that it is in {stated}, but the unit of PGA is set to {unit}. Set that unit to match.</source>
      <translation>ラスタ「{layer}」の単位は {stated} ですが、PGA の単位は {unit} に設定されています。単位を合わせてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/pga_checks.py" />
      <source>By its name, its unit or its negative values, {file} seems to hold logarithms of PGA, as ShakeMap's ln(g). Give ShakeMap's own pga_mean.flt, or save the PGA itself under another name with the raster calculator.</source>
      <translation>名前、単位、または負の値から、{file} は ShakeMap の ln(g) のような PGA の対数と思われます。ShakeMap の pga_mean.flt を指定するか、ラスタ計算機で PGA そのものを別名で保存してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>No shaking is given. Give a PGA, a PGA raster, stations, or ks itself.</source>
      <translation>地震動が指定されていません。PGA、PGA ラスタ、観測点、ks のいずれかを指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>A run takes {count} scenarios at most. Split it.</source>
      <translation>1 回の実行で扱えるシナリオは {count} 個までです。分けて実行してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>The displacement model “{model}” needs the earthquake's magnitude. Give it, or choose the model without one.</source>
      <translation>変位量モデル「{model}」には地震のマグニチュードが必要です。指定するか、マグニチュードを使わないモデルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>{name} holds logarithms, as ShakeMap's do. It was read as ln(g).</source>
      <translation>{name} は ShakeMap と同じく対数の値です。ln(g) として読み込みました。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>Stations with a PGA above {most:g} gal are used as they are ({count} in all): {names}. Check the unit, and empty any code for a missing value.</source>
      <translation>PGA が {most:g} gal を超える観測点をそのまま使います（計 {count} 点）: {names}。単位を確認し、欠測を表す値は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/shaking.py" />
      <source>The greatest PGA is {value}, but shaking that moves slopes is usually between {low:g} and {high:g} gal. Check the unit of PGA.</source>
      <translation>PGA の最大値は {value} ですが、斜面を動かす地震動は通常 {low:g}～{high:g} gal です。PGA の単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/slips.py" />
      <source>The φp method takes one angle, or c and φ, and a stratum on the slip has a power curve. Give φp or F0, or use “Safety factor” with kh.</source>
      <translation>φp 法は 1 つの角度または c と φ を用いますが、すべり面上の地層がべき乗曲線を持っています。φp か F0 を与えるか、kh を指定して「安全率の計算」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/slips.py" />
      <source>One φp cannot describe both the slip and the fill beyond it. Give c and φ.</source>
      <translation>すべり面とその先の盛土を 1 つの φp で表すことはできません。c と φ を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/slips.py" />
      <source>The slip's c and φ give a static factor of {fs:.3f} by Fellenius, but its f0 is {f0:g}: they were found by another method or in other conditions. To keep that factor, set F0 to the field f0.</source>
      <translation>すべり面の c と φ によるFellenius 法の常時安全率は {fs:.3f} ですが、f0 は {f0:g} です。別の方法または条件で求めた強度です。その安全率を保つには、F0 にフィールド f0 を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/slips.py" />
      <source>The record keeps its own peak of {peak:.4g} gal, and is not scaled to the PGA.</source>
      <translation>記録は最大加速度 {peak:.4g} gal のまま使用し、PGA に合わせた調整はしません。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/slips.py" />
      <source>The record is taken to act at the angle of the shaking, as ky is.</source>
      <translation>記録は、ky と同じく、地震動の入力角度で作用するものとします。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/sources.py" />
      <source>No station has both a position and a PGA. Check the stations and their field.</source>
      <translation>位置と PGA の両方をもつ観測点がありません。観測点とそのフィールドを確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/seismic/sources.py" />
      <source>The stations' coordinates do not fit their CRS. Set the layer's true CRS.</source>
      <translation>観測点の座標が CRS と合いません。レイヤに正しい CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/benches.py" />
      <source>Put the foot of a cut under the ground, and the shoulder of a fill above it.</source>
      <translation>切土の法尻は地表面より下に、盛土の法肩は地表面より上に置いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/cases.py" />
      <source>{count} cases have case_id {id}. Give each its own.</source>
      <translation>case_id が {id} のケースが {count} 件あります。それぞれ別の値にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/cases.py" />
      <source>It belongs to the case “{id}”, and no cases are given. Give the table of cases.</source>
      <translation>ケース「{id}」に属していますが、検討ケースが指定されていません。検討ケースの表を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/cases.py" />
      <source>There is no case “{id}”. Correct it to one of: {ids}.</source>
      <translation>ケース「{id}」はありません。次のいずれかに修正してください: {ids}。</translation>
    </message>
    <message>
      <location filename="../../engine/study/cases.py" />
      <source>The base of the case “{id}”</source>
      <translation>ケース「{id}」の基準ケース</translation>
    </message>
    <message>
      <location filename="../../engine/study/cases.py" />
      <source>These cases build on each other: {ids}. Empty the base of the first of them.</source>
      <translation>次のケースが互いを基準にしています: {ids}。最初のケースの base を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/drains.py" />
      <source>It lies beyond the end of the section. Draw it on the slope.</source>
      <translation>断面の範囲外にあります。斜面上に描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/drains.py" />
      <source>There is no water line for it to lower. Draw one: ru is not drained.</source>
      <translation>低下させる水位線がありません。ru は低下しないため、水位線を描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/drains.py" />
      <source>It has no drawdown, and lowers nothing.</source>
      <translation>水位低下量がないため、水位は下がりません。</translation>
    </message>
    <message>
      <location filename="../../engine/study/earthworks.py" />
      <source>It is up to {height:.1f} m above the ground, and its fill has no unit weight. Enter gamma, or set its kind to cut.</source>
      <translation>地表面より最大 {height:.1f} m 高い位置にありますが、盛土の単位体積重量がありません。gamma を入力するか、種類を切土にしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/earthworks.py" />
      <source>It misses the ground, and moves no soil. Check its elevations and its kind.</source>
      <translation>地表面と交わらず、土量が生じません。標高と種類を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/earthworks.py" />
      <source>It misses the ground by {gap:.1f} m. Draw the finished ground from one point on the present ground to another, with its elevations.</source>
      <translation>地表面から {gap:.1f} m 離れています。計画地盤線は、現況地盤上の点から点まで、標高を付けて描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/study/earthworks.py" />
      <source>Earthworks {name} end {gap:.1f} m off the ground at chainage {chainage:.1f} m, and leave a vertical face there.</source>
      <translation>土工 {name} の端部が追加距離 {chainage:.1f} m で地表面から {gap:.1f} m 離れており、鉛直面が残ります。</translation>
    </message>
    <message>
      <location filename="../../engine/study/model.py" />
      <source>Case {name}</source>
      <translation>ケース {name}</translation>
    </message>
    <message>
      <location filename="../../engine/study/model.py" />
      <source>A water line acts in stratum {order:g}, and there is none of that order.</source>
      <translation>水位線が地層 {order:g} に作用する設定ですが、その順序の地層がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/study/ranges.py" />
      <source>The method has no solution at an end of the range of strength.</source>
      <translation>強度定数の範囲の端で、この解析法の解が得られません。</translation>
    </message>
    <message>
      <location filename="../../engine/study/ranges.py" />
      <source>At the unfavourable end of the range of strength, F is {factor:.3f}, under Fp.</source>
      <translation>強度定数の範囲の不利側では Fs = {factor:.3f} で、Fp を下回ります。</translation>
    </message>
    <message>
      <location filename="../../engine/study/ranges.py" />
      <source>Give c_low and phi_low up to c_high and phi_high, and a c_phi_corr from −1 to 1.</source>
      <translation>c_low と phi_low は c_high と phi_high 以下、c_phi_corr は −1～1 にしてください。</translation>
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
      <source>The crown or the toe was not given, and is put at the section's end.</source>
      <translation>頭部または末端が未指定のため、断面の端としました。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>The collar of {name} is {gap:+.1f} m from the section's ground. Check its elevation, or leave out the collar field to hang the depths from the ground.</source>
      <translation>{name} の孔口標高が断面の地表面と {gap:+.1f} m 違います。標高を確認するか、孔口標高フィールドを外して地表面からの深度としてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>{name} has a reading {depth:.0f} m below its collar. If the fields hold elevations and not depths, say so with LEVELS.</source>
      <translation>{name} の測定値は孔口から {depth:.0f} m の深さです。フィールドの値が深度ではなく標高なら、LEVELS で標高を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>No borehole near the line has a water level. Widen the offset, or enter levels.</source>
      <translation>測線の近くに水位のあるボーリング孔がありません。離れの上限を広げるか、水位を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/boreholes.py" />
      <source>The water in {name} stands above the section's ground. The line is held at the ground. To count the artesian pressure, draw a confined line.</source>
      <translation>{name} の水位が断面の地表より上にあります。水位線は地表で止めます。被圧を考慮するには、被圧水頭線を作成してください。</translation>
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
      <source>The line crosses NoData in the DEM, or a void filled with a number such as 0, between chainage {first:.1f} and {last:.1f} m. Move the line, or fill the DEM's gaps first.</source>
      <translation>追加距離 {first:.1f}～{last:.1f} m で、測線が DEM の NoData、または 0 などの数値で埋めた欠測部を横切ります。測線を移動するか、先に DEM の欠測を埋めてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/ground.py" />
      <source>The DEM has a cliff, or a sudden drop to a level such as 0 m, between chainage {first:.1f} and {last:.1f} m. Check the ground: if that is a void, give the DEM its value as NoData.</source>
      <translation>追加距離 {first:.1f}～{last:.1f} m で、DEM に崖、または 0 m などへの急な落ち込みがあります。地表面を確認し、欠測であれば、その値を DEM の NoData に設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/ground.py" />
      <source>The line is outside the DEM at chainage {chainage:.1f} m. Shorten it or use a wider DEM, and check the CRS of both.</source>
      <translation>測線が追加距離 {chainage:.1f} m で DEM の範囲外にあります。測線を短くするか広い DEM を使い、両方の CRS も確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>From the area, for slides in bedrock</source>
      <translation>面積から（岩盤すべり）</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>From the area, for slides in soil</source>
      <translation>面積から（土砂すべり）</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>A ratio to the width</source>
      <translation>幅に対する比</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>A ratio to the length</source>
      <translation>長さに対する比</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>Parabola</source>
      <translation>放物線</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>Circular arc</source>
      <translation>円弧</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_slip.py" />
      <source>Slab, parallel to the ground</source>
      <translation>平板状（地表面に平行）</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The feature has no geometry. Draw it, or delete it.</source>
      <translation>地物にジオメトリがありません。描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The outline encloses no area. Draw it as a polygon, or as a line round the slide.</source>
      <translation>輪郭に面積がありません。ポリゴン、または地すべりを囲む線として描いてください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The outline's coordinates do not fit its CRS. Set the layer's true CRS.</source>
      <translation>輪郭の座標が CRS に合いません。レイヤに正しい CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The slide reaches outside the DEM. Use a wider DEM, and check the CRS of both.</source>
      <translation>地すべりが DEM の範囲外に及んでいます。より広い DEM を使い、両方の CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The DEM has NoData on the slide's outline or axis. Fill its gaps first.</source>
      <translation>地すべりの輪郭または主測線上で DEM が NoData です。先に欠測を補間してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The axis spans too few cells of the DEM (MIN_CELLS). Use a finer DEM.</source>
      <translation>主測線にかかる DEM のセル数が少なすぎます（MIN_CELLS）。より細かい DEM を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The ground is level, so the slide has no crown or toe. Check the DEM.</source>
      <translation>地表が水平なため、頭部と末端を決められません。DEM を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The axis given for this slide is not one line that crosses it. Redraw the axis.</source>
      <translation>指定された主測線が、この地すべりを通る 1 本の線ではありません。主測線を描き直してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The depth is not possible. Give a depth or a ratio that makes it 0.01 to 5,000 m.</source>
      <translation>深さが不正です。0.01～5,000 m になる深さまたは比を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The share under water is not possible. Give a value from 0 to 1.</source>
      <translation>地下水位以下の割合が不正です。0～1 の値を指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The unit weight is not possible. Give a value above 0, in kN/m³.</source>
      <translation>単位体積重量が不正です。0 より大きい値を kN/m³ で指定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>DEPTH_RATIO, WATER_RATIO or GAMMA is empty. Enter a value.</source>
      <translation>DEPTH_RATIO、WATER_RATIO、GAMMA のいずれかが空です。値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The outline has several parts, and only the largest is analysed.</source>
      <translation>輪郭が複数の部分からなるため、最大の部分だけを解析しています。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The line does not close, so its ends were joined.</source>
      <translation>線が閉じていないため、両端を結びました。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The outline crosses itself, and only its largest loop is analysed.</source>
      <translation>輪郭が自己交差しているため、最大のループだけを解析しています。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>A circle that deep would overhang at the crown, so the slip is shallower.</source>
      <translation>その深さの円弧は頭部でオーバーハングするため、すべり面を浅くしています。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The ground cuts off the slip along more than half of the axis, so the result is for the rest. A slab may suit this slide better.</source>
      <translation>主測線の半分以上ですべり面が地表に出るため、結果は残りの部分についてのものです。この地すべりには平板状の方が適する可能性があります。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The depth is more than half the length of the slide. Check it and its unit.</source>
      <translation>深さが地すべりの長さの半分を超えています。値と単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The depth is empty, so it was estimated by the rule.</source>
      <translation>深さが空のため、推定方法によって求めました。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The unit weight is outside the usual 8 to 32 kN/m³: check its unit.</source>
      <translation>単位体積重量が通常の範囲 8～32 kN/m³ の外です。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The DEM has a cliff on the axis, or a sudden drop to a level such as 0 m. If that is a void, give the DEM its value as NoData.</source>
      <translation>主測線上の DEM に崖、または 0 m などへの急な落ち込みがあります。欠測であれば、その値を DEM の NoData に設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/landslide_status.py" />
      <source>The unit of the DEM's elevations is in doubt. Choose it, and run again.</source>
      <translation>DEM の標高の単位が確定できません。単位を選んで、再度実行してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>Metres, whatever the file says</source>
      <translation>メートル（ファイルの記載によらない）</translation>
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
      <source>{path} is a picture, not a grid of values. Choose a file of numbers. If its 8-bit values are true ones, convert it to a wider type first.</source>
      <translation>{path} は画像であり、数値のグリッドではありません。数値のファイルを選んでください。8 ビットの値が実際の値である場合は、先により広いデータ型に変換してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>{name} has no CRS. Set its CRS in the layer's properties.</source>
      <translation>{name} に CRS がありません。レイヤのプロパティで CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster.py" />
      <source>{path} cannot be read as a raster ({reason}). Choose a raster file on disk. For GSI's DEM, run “Import DEM” (importdem) first.</source>
      <translation>{path} をラスタとして読み込めません（{reason}）。ディスク上のラスタファイルを選んでください。国土地理院の DEM は、先に「DEM のインポート」(importdem) を実行してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster_units.py" />
      <source>{file} gives its elevations in {names}, but they were read in the unit that was chosen, of {metres:.4g} m. Check the unit of the DEM's elevations.</source>
      <translation>{file} の標高の単位は {names} ですが、選択された単位（{metres:.4g} m）で読み込みました。DEM の標高の単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster_units.py" />
      <source>The CRS of {file} is in feet, so its elevations may be too, but they were read as metres. Choose the unit of the DEM's elevations.</source>
      <translation>{file} の CRS はフィート単位のため標高もフィートの可能性がありますが、メートルとして読み込みました。DEM の標高の単位を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/terrain/raster_units.py" />
      <source>{file} gives its values in {names}, which is not one known unit of height. Check that it is a DEM, and choose the unit of the DEM's elevations.</source>
      <translation>{file} の値の単位 {names} は、既知の高さの単位 1 つに定まりません。DEM であることを確認し、DEM の標高の単位を選んでください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>The slip is one plane, so it has no interface and the three F are equal.</source>
      <translation>すべり面が 1 つの平面なので境界面はなく、3 つの安全率は等しくなります。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>There is no F_min: without shear on these interfaces the wedges find no equilibrium. Use vertical interfaces for F_min.</source>
      <translation>F_min はありません。この境界面では、せん断力なしにウェッジがつり合いません。F_min には鉛直の境界面を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>There is no F_max: at their full strength the interfaces lock the wedges, so nothing bounds F from above.</source>
      <translation>F_max はありません。境界面が強度をすべて発揮するとウェッジが動けなくなるため、安全率に上限がありません。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>F is below 1, so F_med asks more than their full strength of the interfaces and lies above F_max. The range is F_min to F_max.</source>
      <translation>安全率が 1 未満のため、F_med は境界面に強度を超えるせん断力を求め、F_max より大きくなります。範囲は F_min から F_max までです。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>{method} gives F = {factor:.3f}, outside these bounds. They hold only where the shear on these interfaces opposes the motion and is within the soil's strength, which that method does not check.</source>
      <translation>{method}の安全率は Fs = {factor:.3f} で、この上下限の外にあります。上下限が成り立つのは、境界面のせん断力が動きに抵抗し、土の強度以内にある場合だけですが、この解析法はそれを確認しません。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>The interfaces take the strength of the strata, not that given for the slip.</source>
      <translation>境界面には、すべり面に与えた強度ではなく、地層の強度を使っています。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>At F_med the interfaces are in effective tension, up to {force:.1f} kN/m, which soil may not bear. Consider a tension crack.</source>
      <translation>F_med では境界面に最大 {force:.1f} kN/m の有効引張力が生じ、土が耐えられないおそれがあります。引張亀裂を検討してください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>At F_med the effective normal force is negative on {count} of the wedge bases, and is counted as it is.</source>
      <translation>F_med では {count} 個のウェッジ底面で有効垂直力が負ですが、そのまま計算しています。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>At F_med some wedges stay behind the rest: part of the mass is weaker than the whole, and F_med tends to the F of that part. Search for the critical surface.</source>
      <translation>F_med では一部のウェッジが取り残されます。土塊の一部が全体より不安定で、F_med はその部分の安全率に近づきます。臨界すべり面を探索してください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>The wedges almost lock on vertical interfaces, so F_med and F_max may be far too high. Optimise the interfaces, or flatten the toe.</source>
      <translation>鉛直の境界面ではウェッジがほとんど動けないため、F_med と F_max が過大になるおそれがあります。境界面を最適化するか、末端部を緩くしてください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>The wedge method needs c and φ, and a stratum has a power curve. Type both c and φ, or use “Safety factor”.</source>
      <translation>くさび法には c と φ が必要ですが、べき乗曲線を持つ地層があります。c と φ の両方を入力するか、「安全率の計算」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../engine/wedges/bounds.py" />
      <source>The wedges find no equilibrium in which they could move. Flatten a steep toe, smooth sharp bends, or optimise the interfaces.</source>
      <translation>ウェッジが動くことのできるつり合いが得られません。末端部を緩くするか、急な折れを滑らかにするか、境界面を最適化してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Type c and φ, for the slip or for each stratum, or run the back analysis.</source>
      <translation>すべり面または各地層の c と φ を入力するか、逆算を実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>No strength yet</source>
      <translation>強度が未設定です</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>No factor of safety</source>
      <translation>安全率を計算できません</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Restraint {force:,.0f} kN/m for Fp = {planned:.2f}</source>
      <translation>必要抑止力 {force:,.0f} kN/m（Fp = {planned:.2f}）</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>{fs_low:.3f} – {fs_high:.3f} over the range of strength; chance of Fp {chance:.0%}</source>
      <translation>強度定数の範囲で {fs_low:.3f}～{fs_high:.3f}、Fp を満たす確率 {chance:.0%}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Dry: there is no water table</source>
      <translation>地下水位なし（水圧 0）</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>The slip's strength overrides the strata</source>
      <translation>地層よりすべり面の強度を優先</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Warnings: {count} (see Analysis)</source>
      <translation>警告 {count} 件（「解析」タブ）</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Ground</source>
      <translation>地表面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cards.py" />
      <source>Outdated: {names}</source>
      <translation>未更新: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Drained</source>
      <translation>排水後</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Works</source>
      <translation>対策工</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Add a case</source>
      <translation>ケースを追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>New case</source>
      <translation>新しいケース</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Copy the case</source>
      <translation>ケースを複製</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>The first case is the slope as it is, and stays. Choose another.</source>
      <translation>最初のケースは現況のため、削除できません。別のケースを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Delete the case</source>
      <translation>ケースを削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Change a value</source>
      <translation>値を変更</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>Earthquake</source>
      <translation>地震時</translation>
    </message>
    <message>
      <location filename="../../ui/editor/cases.py" />
      <source>kh is tried in a new case, so that it stays out of the back analysis. If the slope moved in an earthquake, give the first case its kh under Cases.</source>
      <translation>逆算に影響しないよう、kh は新しいケースに設定します。地震で滑動した斜面では、「検討ケース」で最初のケースに kh を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/painting.py" />
      <source>The section appears here once you draw a profile line.</source>
      <translation>測線を引くと、ここに断面が表示されます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/painting.py" />
      <source>Chainage {x:.1f} m, elevation {z:.1f} m</source>
      <translation>追加距離 {x:.1f} m、標高 {z:.1f} m</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/painting.py" />
      <source>, depth {depth:.1f} m</source>
      <translation>、深度 {depth:.1f} m</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/widget.py" />
      <source>Add a point here</source>
      <translation>ここに点を追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/widget.py" />
      <source>Delete this point</source>
      <translation>この点を削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/widget.py" />
      <source>Delete “{line}”</source>
      <translation>「{line}」を削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/chart/widget.py" />
      <source>Show the whole section</source>
      <translation>断面全体を表示</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add a section</source>
      <translation>断面を追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Give the section a name that no other section has.</source>
      <translation>他の断面と重ならない名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Rename the section</source>
      <translation>断面名を変更</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Delete the section</source>
      <translation>断面を削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Keep the line</source>
      <translation>この線を保持</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Change a line</source>
      <translation>線を変更</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Draw a line</source>
      <translation>線を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Delete</source>
      <translation>削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>This line needs all its points. Move them, or delete the line.</source>
      <translation>この線の点はこれ以上減らせません。点を動かすか、線ごと削除してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add a stratum</source>
      <translation>地層を追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Stratum 1 lies along the ground, and keeps its place.</source>
      <translation>第 1 層は地表に沿う層のため、順序を変えられません。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>That place is not within {offset:g} m beside the line. Click nearer, or raise the greatest offset under Settings.</source>
      <translation>測線から {offset:g} m 以内の位置ではありません。測線の近くをクリックするか、「設定」で最大離れを大きくしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add a borehole</source>
      <translation>ボーリング孔を追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Give a chainage between 0 and {length:.1f} m.</source>
      <translation>追加距離は 0 から {length:.1f} m の範囲で入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Suberi section editor</source>
      <translation>Suberi 断面エディタ</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>The raster from which new sections take their ground</source>
      <translation>新しい断面の地表を取得するラスタ</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>There is no DEM in the project. Add one first.</source>
      <translation>プロジェクトに DEM がありません。先に追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Open a DEM</source>
      <translation>DEM を開く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>{path} is not a raster. Choose a DEM file.</source>
      <translation>{path} はラスタではありません。DEM のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Save the DEM</source>
      <translation>DEM を保存</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Joining the tiles…</source>
      <translation>タイルを結合しています…</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>The DEM is saved as {path}.</source>
      <translation>DEM を {path} に保存しました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>The section has a water line already.</source>
      <translation>この断面にはすでに水位線があります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Replace</source>
      <translation>置き換える</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Keep it as it is</source>
      <translation>そのままにする</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Sections imported: {made} of {all}.</source>
      <translation>断面 {all} 件のうち {made} 件を取り込みました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Boreholes imported: {total}, of which {near} are beside this section.</source>
      <translation>ボーリング孔を {total} 本取り込みました。うち {near} 本がこの断面の近くにあります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Open a file</source>
      <translation>ファイルを開く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Section editor</source>
      <translation>断面エディタ</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Save the edits to {name}?</source>
      <translation>{name} への編集内容を保存しますか？</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Save the report</source>
      <translation>安定計算書を保存</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>{names} is there already.</source>
      <translation>{names} はすでに存在します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>The CRS of “{layer}” is in feet, so its elevations may be too. Choose their unit under More.</source>
      <translation>「{layer}」の CRS はフィート単位のため、標高もフィートの可能性があります。「その他」で標高の単位を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Choose the GeoPackage that will hold the sections</source>
      <translation>断面を保存する GeoPackage を指定</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Importing sections…</source>
      <translation>断面を取り込んでいます…</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Stop</source>
      <translation>中止</translation>
    </message>
    <message>
      <location filename="../../ui/editor/files.py" />
      <source>Cancelled. No result was written.</source>
      <translation>キャンセルしました。結果は出力していません。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>The run gave no result.</source>
      <translation>結果が得られませんでした。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Use this c and φ</source>
      <translation>この c と φ を採用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Size to Fp</source>
      <translation>Fp に合わせて設計</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Keep as a slip</source>
      <translation>すべり面として採用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Range: c {c_low:.0f}–{c_high:.0f}, φ {phi_low:.0f}–{phi_high:.0f}</source>
      <translation>範囲: c {c_low:.0f}–{c_high:.0f}、φ {phi_low:.0f}–{phi_high:.0f}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Use these strengths</source>
      <translation>この強度を採用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Conventional answer: c = {c:.2f} kPa, φ = {phi:.2f}°</source>
      <translation>従来法の解: c = {c:.2f} kPa、φ = {phi:.2f}°</translation>
    </message>
    <message>
      <location filename="../../ui/editor/findings.py" />
      <source>Use the conventional answer</source>
      <translation>従来法の解を採用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>Copy the section</source>
      <translation>断面を複製</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>Move the section</source>
      <translation>断面を移動</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>The lines were carried along, at their depths under the ground. Check them.</source>
      <translation>各線は、地表面からの深さを保って移しました。確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>Survey points that are not on this line were left out.</source>
      <translation>この測線上にない測量点は除外しました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>The line of this section has been moved. Click 1 to sample its ground again.</source>
      <translation>この断面の測線が移動されています。1 をクリックして地表面を取得し直してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>Two survey points have the same chainage. Keep one.</source>
      <translation>追加距離が同じ測量点が 2 つあります。1 つにしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>Correct the ground</source>
      <translation>地表面を補正</translation>
    </message>
    <message>
      <location filename="../../ui/editor/ground.py" />
      <source>The slips do not fit on that line. Draw it longer.</source>
      <translation>すべり面がその測線に収まりません。測線を長く描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Slip and water from rasters</source>
      <translation>ラスタからすべり面と水位を取得</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>This section, and each new one, takes its lines from these rasters.</source>
      <translation>この断面と新しい各断面は、これらのラスタから線を取得します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Add parallel sections, every</source>
      <translation>平行な断面を追加する間隔</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Use existing lines or sections</source>
      <translation>既存の測線または断面を使用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Lines or sections</source>
      <translation>測線または断面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Selected features only</source>
      <translation>選択した地物のみ</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Take the elevations from the DEM</source>
      <translation>標高を DEM から取得する</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Cuts and fills</source>
      <translation>切土・盛土</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Take boreholes from a layer</source>
      <translation>ボーリング孔をレイヤから取り込む</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Borehole name field</source>
      <translation>孔名のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Collar elevation field</source>
      <translation>孔口標高のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Water depth field</source>
      <translation>水位深度のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>Slip depth field</source>
      <translation>すべり面深度のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/editor/import_dialogs.py" />
      <source>The water and slip fields hold elevations, not depths</source>
      <translation>水位とすべり面のフィールドは深度ではなく標高</translation>
    </message>
    <message>
      <location filename="../../ui/editor/jobs.py" />
      <source>Draw a slip surface first.</source>
      <translation>先にすべり面を作図してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/jobs.py" />
      <source>The output {name} cannot be written: {reason}</source>
      <translation>出力 {name} を書き込めません: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/launcher.py" />
      <source>Open the example…</source>
      <translation>サンプルを開く…</translation>
    </message>
    <message>
      <location filename="../../ui/editor/launcher.py" />
      <source>Choose a folder for the example</source>
      <translation>サンプルを保存するフォルダを選択</translation>
    </message>
    <message>
      <location filename="../../ui/editor/lines.py" />
      <source>Top of stratum {order}</source>
      <translation>第 {order} 層の上面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/lines.py" />
      <source>Line load</source>
      <translation>線荷重</translation>
    </message>
    <message>
      <location filename="../../ui/editor/lines.py" />
      <source>Load</source>
      <translation>上載荷重</translation>
    </message>
    <message>
      <location filename="../../ui/editor/lines.py" />
      <source>The middle point of a circle must lie between its ends, and below their chord.</source>
      <translation>円弧の中間点は、両端の間で、両端を結ぶ弦より下に置いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/lines.py" />
      <source>The circle overhangs at its upper end. Raise its middle point.</source>
      <translation>円弧が上端でオーバーハングしています。中間点を上げてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>Add a case that builds on this one</source>
      <translation>このケースを基にしたケースを追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>Rename the case</source>
      <translation>ケース名を変更</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>If empty, that of the case that it builds on.</source>
      <translation>空欄の場合は基準ケースの値です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>The factor that the slope had, if this case was observed.</source>
      <translation>このケースが実際に観測された場合の、斜面の安全率です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>The standard deviation of F0; 0.02 if empty.</source>
      <translation>F0 の標準偏差です。空欄の場合は 0.02 です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>The least factor that it had, if it withstood this case.</source>
      <translation>斜面がこのケースに耐えた場合の、安全率の下限です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>Add</source>
      <translation>追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/cases.py" />
      <source>Copy</source>
      <translation>複製</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Replace the line with two columns copied from a spreadsheet</source>
      <translation>表計算ソフトからコピーした 2 列の座標で線を置き換えます</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Delete point</source>
      <translation>点を削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Delete line</source>
      <translation>線を削除</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Choose a slip, the water table or a stratum to paste into.</source>
      <translation>貼り付け先として、すべり面、地下水位、地層のいずれかを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New slip surface</source>
      <translation>新しいすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New slip circle (three points)</source>
      <translation>新しい円弧すべり面（3 点）</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New water table</source>
      <translation>新しい地下水位</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New confined head</source>
      <translation>新しい被圧水頭</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New finished ground</source>
      <translation>新しい計画地盤線</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>New stratum</source>
      <translation>新しい地層</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>A point needs both numbers. To remove it, use Delete point.</source>
      <translation>点には両方の数値が必要です。取り除くには「点を削除」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/coordinates.py" />
      <source>Click a row first.</source>
      <translation>先に行をクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Ultimate, in the bonded ground: 600 to 1,000 in weathered rock, 1,000 to 1,500 in soft rock.</source>
      <translation>定着地盤の極限値です。風化岩で 600～1,000、軟岩で 1,000～1,500 です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Skin friction τ (kPa)</source>
      <translation>周面摩擦抵抗 τ (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Type of pile</source>
      <translation>杭の形式</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Modulus αE0 of the moving mass (kPa)</source>
      <translation>移動層の変形係数 αE0 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Modulus αE0 of the stable ground (kPa)</source>
      <translation>不動層の変形係数 αE0 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Side force function f(x)</source>
      <translation>スライス間力関数 f(x)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Number of slices</source>
      <translation>スライス数</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Pore pressure ratio ru</source>
      <translation>間隙水圧比 ru</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Greatest offset of a borehole (m)</source>
      <translation>ボーリング孔の離れの上限 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Fellenius: horizontal forces by their moment</source>
      <translation>簡便法：水平力をモーメントで扱う</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Fellenius: no tension on a base</source>
      <translation>簡便法：底面の引張を無視する</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>The slip that is analysed</source>
      <translation>解析するすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Cohesion on the slip. If empty, that of each stratum.</source>
      <translation>すべり面の粘着力です。空欄なら各地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Friction angle on the slip. If empty, that of each stratum.</source>
      <translation>すべり面の内部摩擦角です。空欄なら各地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Of the whole mass, where the section has no strata.</source>
      <translation>地層のない断面で、土塊全体に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Toolbox</source>
      <translation>ツールボックス</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Open an algorithm, filled in for this section</source>
      <translation>この断面を入力済みの状態でアルゴリズムを開きます</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Set the method, F0 and Fp as is usual in Japan</source>
      <translation>解析法、F0、Fp を日本で一般的な設定にします</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>Japanese practice</source>
      <translation>日本の標準設定</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>No slip</source>
      <translation>すべり面なし</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>strata</source>
      <translation>地層の値</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/forms.py" />
      <source>No warnings.</source>
      <translation>警告はありません。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Restore the layers</source>
      <translation>レイヤを復元</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Profile line</source>
      <translation>測線</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 1 and draw a line on the map, down the slope.</source>
      <translation>「1」をクリックし、地図上で斜面の上から下へ測線を引きます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 1 to open a DEM and draw a line on it.</source>
      <translation>「1」をクリックして DEM を開き、測線を引きます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 2 to place boreholes or take them from a layer. With none, go on to 3.</source>
      <translation>「2」をクリックしてボーリング孔を配置するか、レイヤから取り込みます。なければ「3」へ進みます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 3 to draw the water table through the boreholes' levels.</source>
      <translation>「3」をクリックすると、孔内水位を結んで地下水位を作図します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 3 to draw the water table. If the slope is dry, go on to 4.</source>
      <translation>「3」をクリックして地下水位を作図します。地下水がなければ「4」へ進みます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 4 to draw the slip through the boreholes' slip depths.</source>
      <translation>「4」をクリックすると、ボーリング孔のすべり面深度を通るすべり面を作図します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 4 to draw the slip, or take the circle tool above.</source>
      <translation>「4」をクリックしてすべり面を作図します。円弧は上の円弧ツールで作図できます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Check γ and the present factor F0, and click 5 to choose c and φ. Or type them.</source>
      <translation>γ と現状安全率 F0 を確認し、5 をクリックして c と φ を選んでください。直接入力もできます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Report</source>
      <translation>計算書</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click 6 for the report. To see F follow the shape, drag a point; with Shift its neighbours come along.</source>
      <translation>「6」で安定計算書を作成します。点をドラッグすると安全率が追従します（Shift で周りの点も動きます）。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Working in the background…</source>
      <translation>バックグラウンドで計算しています…</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Click {step} to mend it.</source>
      <translation>{step} をクリックして更新してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/guide.py" />
      <source>Read the result, and click “{offer}” under Analysis to take it.</source>
      <translation>結果を確認し、採用する場合は「解析」タブの「{offer}」をクリックします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/hint.py" />
      <source>Read all…</source>
      <translation>全文を表示…</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>From a layer</source>
      <translation>レイヤから</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Place</source>
      <translation>配置</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>One soil</source>
      <translation>単一の地層</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Describe the whole section as a single stratum</source>
      <translation>断面全体を 1 つの地層として設定します</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Draw</source>
      <translation>作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Find the size that brings every slip of its case to the planned factor</source>
      <translation>このケースのすべてのすべり面が計画安全率を満たす規模を求めます</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Water lines</source>
      <translation>水位線</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Points</source>
      <translation>座標</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Survey points</source>
      <translation>測量点</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Anchors, nails, sheets and piles</source>
      <translation>アンカー・鉄筋挿入・ジオテキスタイル・杭</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>The ground, for sizing them</source>
      <translation>設計に用いる地盤条件</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/side.py" />
      <source>Analysis</source>
      <translation>解析</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/survey.py" />
      <source>Replace the points with two columns copied from a spreadsheet</source>
      <translation>表計算ソフトからコピーした 2 列で点を置き換えます</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Delete this row</source>
      <translation>この行を削除します</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>The pasted cells do not fit here. Add rows first, or copy fewer.</source>
      <translation>貼り付けるセルが表に収まりません。先に行を追加するか、コピーする範囲を減らしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Water
depth (m)</source>
      <translation>水位
深度 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Below the collar; empty if dry.</source>
      <translation>孔口からの深度です。水位がなければ空欄にします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Slip
depth (m)</source>
      <translation>すべり面
深度 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Below the collar; empty if not met.</source>
      <translation>孔口からの深度です。未確認なら空欄にします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Collar
(m)</source>
      <translation>孔口標高
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Elevation. In grey, the section's ground.</source>
      <translation>標高です。灰色は断面の地表の値です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Chainage
(m)</source>
      <translation>追加距離
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Offset
(m)</source>
      <translation>離れ
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Left of the line is positive.</source>
      <translation>測線の左側が正です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Order</source>
      <translation>順序</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>1 is uppermost, and lies along the ground.</source>
      <translation>1 が最上位で、地表に沿う層です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Below the water table; γ if empty.</source>
      <translation>地下水位より下の値です。空欄なら γ を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Used where the slip has no value of its own.</source>
      <translation>すべり面に値がないときに使います。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>No slip enters it.</source>
      <translation>すべり面はこの層に入りません。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Below
(m)</source>
      <translation>基準標高
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>The elevation below which c grows.</source>
      <translation>この標高より下で c が増加します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>It is in this case, and in those built on it.</source>
      <translation>このケースと、これを基にするケースに含まれます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>The order of the one that it acts in; all if empty.</source>
      <translation>作用する地層の順序です。空欄の場合はすべての地層です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Vertical pressure on the ground.</source>
      <translation>地表に作用する鉛直荷重です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>q at its
end (kPa)</source>
      <translation>終端の q
(kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>From straight down, towards rising chainage.</source>
      <translation>鉛直下向きから、追加距離が増える向きへの角度です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Taper
(m)</source>
      <translation>すり付け
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>The drawdown fades over this, past each end.</source>
      <translation>両端の外側で、この長さをかけて水位低下量が 0 になります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Drawdown
(m)</source>
      <translation>水位低下量
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Of the fill.</source>
      <translation>盛土材の値です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Area
(m²)</source>
      <translation>断面積
(m²)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Slope
1 : n</source>
      <translation>法勾配
1 : n</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Empty it to move each point on its own.</source>
      <translation>空欄にすると、各点を個別に動かせます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Bench
every (m)</source>
      <translation>小段間隔
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Bench
width (m)</source>
      <translation>小段幅
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Both</source>
      <translation>両方</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Capacity
(kN)</source>
      <translation>耐力
(kN)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Of one element: its tension, or a pile's shear.</source>
      <translation>1 本あたりの引張力、杭ではせん断力です。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Spacing
(m)</source>
      <translation>間隔
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Angle
(°)</source>
      <translation>角度
(°)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Angle below the level (°)</source>
      <translation>水平からの下向き角度 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Length
(m)</source>
      <translation>長さ
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Bond
(kN/m)</source>
      <translation>付着力
(kN/m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Bond
length (m)</source>
      <translation>定着長
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Plate
(kN)</source>
      <translation>受圧板
(kN)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Bond
friction (°)</source>
      <translation>付着
摩擦角 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Diameter
(m)</source>
      <translation>直径
(m)</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Action</source>
      <translation>作用</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/tables.py" />
      <source>Effect</source>
      <translation>効果</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Save the edits</source>
      <translation>編集内容を保存</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>A window of its own</source>
      <translation>別ウィンドウで表示</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Heights ×{factor}</source>
      <translation>縦 {factor} 倍</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>True scale</source>
      <translation>縦横同縮尺</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Fill the chart</source>
      <translation>画面に合わせる</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Existing lines</source>
      <translation>既存の測線</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Sample the ground again</source>
      <translation>地表面を再取得</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Zoom the map to the section</source>
      <translation>地図を断面にズーム</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>Unit of the DEM's elevations</source>
      <translation>DEM の標高の単位</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>New file</source>
      <translation>新しいファイル</translation>
    </message>
    <message>
      <location filename="../../ui/editor/panels/toolbar.py" />
      <source>More</source>
      <translation>その他</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Fellenius's method, with shaking by moments and no tension on a base, and c from the thickness of the mass. These are the usual factors: check them against your standard, and type over them if it differs.</source>
      <translation>簡便法（Fellenius 法）を使い、地震力はモーメントで考慮し、底面の引張は無視し、c は移動土塊の層厚から定めます。安全率は一般的な値です。適用する基準と照合し、異なる場合は入力し直してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Moves with rain</source>
      <translation>降雨時に滑動</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Moves all the time</source>
      <translation>継続的に滑動</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Quiet</source>
      <translation>滑動していない</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Major roads, rivers and houses</source>
      <translation>重要な道路・河川・人家</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Prefectural roads</source>
      <translation>都道府県道</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Municipal roads</source>
      <translation>市町村道</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Emergency works</source>
      <translation>応急対策</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>The slide</source>
      <translation>地すべりの活動状況</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>What it threatens</source>
      <translation>保全対象</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>The whole study</source>
      <translation>全断面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Report on</source>
      <translation>計算書の対象</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>Write as</source>
      <translation>出力形式</translation>
    </message>
    <message>
      <location filename="../../ui/editor/questions.py" />
      <source>The report will say so.</source>
      <translation>計算書にもその旨を記載します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/sizing.py" />
      <source>Sized to {amount:,.1f} kN each, for F = {factor:.3f}.</source>
      <translation>1 本あたり {amount:,.1f} kN で Fs = {factor:.3f} となります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/sizing.py" />
      <source>Sized to a drawdown of {amount:.2f} m, for F = {factor:.3f}.</source>
      <translation>水位低下量 {amount:.2f} m で Fs = {factor:.3f} となります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/sizing.py" />
      <source>Deepened or raised by {amount:+.2f} m, for F = {factor:.3f}.</source>
      <translation>切下げ・嵩上げ量 {amount:+.2f} m で Fs = {factor:.3f} となります。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/sizing.py" />
      <source>Only anchors and piles are sized. Type the capacity of this one.</source>
      <translation>設計できるのはアンカーと杭だけです。これには耐力を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/state.py" />
      <source>There is no section yet. Draw a profile line first.</source>
      <translation>断面がまだありません。先に測線を引いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/state.py" />
      <source>The file was brought up to date. A copy for earlier versions is kept as {name}.</source>
      <translation>ファイルを最新の形式に更新しました。旧バージョン用のコピーを {name} として残しています。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/state.py" />
      <source>This file cannot be brought up to date, so it can take no cases or works. Make it and its folder writable, and rename any table of your own called {names}.</source>
      <translation>このファイルは最新の形式に更新できないため、検討ケースや対策工を追加できません。ファイルとフォルダを書き込み可能にし、{names} という名前の独自のテーブルがあれば名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/state.py" />
      <source>A layer of the editor is missing. Click 1 to bring it back.</source>
      <translation>エディタのレイヤが足りません。「1」をクリックすると復元します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Draw it through the boreholes</source>
      <translation>ボーリングから作成</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Draw it again</source>
      <translation>描き直す</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Draw another slip</source>
      <translation>別のすべり面を描く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Take it from the raster</source>
      <translation>ラスタから取得</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>“{line}” is there already. What should be done?</source>
      <translation>「{line}」はすでにあります。どうしますか？</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/choice.py" />
      <source>This slip is in no case that has a factor. Give the first case its F0.</source>
      <translation>このすべり面は、安全率のあるケースに属していません。最初のケースに F0 を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/choice.py" />
      <source>Take the thickness rule: this study follows Japanese practice.</source>
      <translation>この検討は日本の標準設定に従うため、層厚による c を推奨します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/choice.py" />
      <source>Nothing here picks a pair, so none is recommended: choose one from tests or from experience.</source>
      <translation>値を決める根拠がないため、推奨値はありません。試験値や経験から選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/choice.py" />
      <source>Section {id} has no slip that can be read.</source>
      <translation>断面 {id} には読み込めるすべり面がありません。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/dialog.py" />
      <source>The strength of {slip}</source>
      <translation>{slip} の強度定数</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/dialog.py" />
      <source>Section {id} is of the same slide</source>
      <translation>断面 {id} も同じ地すべり</translation>
    </message>
    <message>
      <location filename="../../ui/editor/strength/storing.py" />
      <source>Choose the strength</source>
      <translation>強度定数を選択</translation>
    </message>
    <message>
      <location filename="../../ui/editor/surfaces.py" />
      <source>Take lines from the rasters</source>
      <translation>ラスタから線を取得</translation>
    </message>
    <message>
      <location filename="../../ui/editor/surfaces.py" />
      <source>What came from the rasters was taken from them again.</source>
      <translation>ラスタから得た線は、ラスタから取得し直しました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/surfaces.py" />
      <source>Add parallel sections</source>
      <translation>平行な断面を追加</translation>
    </message>
    <message>
      <location filename="../../ui/editor/surfaces.py" />
      <source>Parallel sections added: {count}.</source>
      <translation>平行な断面を {count} 本追加しました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/toolbox.py" />
      <source>Open {name}</source>
      <translation>{name} を開く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/toolbox.py" />
      <source>Open the details of this run</source>
      <translation>この計算の詳細を開く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/toolbox.py" />
      <source>The Processing plugin is off. Turn it on in the plugin manager.</source>
      <translation>プロセシングプラグインが無効です。プラグインマネージャで有効にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/toolbox.py" />
      <source>The report is saved as {name}.</source>
      <translation>安定計算書を {name} に保存しました。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/toolbox.py" />
      <source>The section has changed since “{name}” was given it, so the result is not shown. Start it again from the editor.</source>
      <translation>「{name}」に渡した後で断面が変更されたため、結果は表示しません。エディタからもう一度実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Select and move</source>
      <translation>選択と移動</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a profile line</source>
      <translation>測線を引く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Move or extend the line</source>
      <translation>測線を移動・延長</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Copy the section to another line</source>
      <translation>断面を別の測線に複製</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Place boreholes</source>
      <translation>ボーリング孔を配置</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw the water table</source>
      <translation>地下水位を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a slip surface</source>
      <translation>すべり面を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a slip circle</source>
      <translation>円弧すべり面を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw the top of a stratum</source>
      <translation>地層の上面を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a load</source>
      <translation>上載荷重を作図</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a cut</source>
      <translation>排土工を描く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a fill</source>
      <translation>押え盛土工を描く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a drain</source>
      <translation>地下水排除工を描く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Place rows of anchors</source>
      <translation>アンカーを配置</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Place a row of piles</source>
      <translation>杭を配置</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw a confined head</source>
      <translation>被圧水頭を描く</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Place a line load</source>
      <translation>線荷重を配置</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Slip through the boreholes</source>
      <translation>ボーリング孔を通るすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Right-click to finish. Backspace takes a point back, and Esc cancels.</source>
      <translation>右クリックで確定、Backspace で 1 点戻り、Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Drag a point to move it, with Shift to take its neighbours along. Double-click a line to add a point, and right-click to delete.</source>
      <translation>点はドラッグで移動します（Shift で周りの点も動きます）。線のダブルクリックで点を追加、右クリックで削除できます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click on the map from above the crown to beyond the toe.</source>
      <translation>地図上で、頭部の上方から末端の先までクリックします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Draw the new line on the map, or click once and right-click to shift it sideways to there.</source>
      <translation>地図上に新しい測線を描くか、1 回クリックしてから右クリックして、その位置まで平行移動してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click on the map or the chart to place a borehole, and type its depths. When all are in, go on to the water table.</source>
      <translation>地図か断面図をクリックしてボーリング孔を置き、深度を入力します。すべて入力したら地下水位へ進みます。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click along the water table on the chart.</source>
      <translation>断面図で地下水位に沿ってクリックします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click along the slip on the chart, from end to end.</source>
      <translation>断面図ですべり面に沿って端から端までクリックします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the crown, a point on the slip, and the toe. Esc cancels.</source>
      <translation>頭部、すべり面上の 1 点、末端の順にクリックします。Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click along the top of the stratum on the chart.</source>
      <translation>断面図で地層の上面に沿ってクリックします。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click both ends of the load, then type its pressure. Esc cancels.</source>
      <translation>荷重の両端をクリックし、大きさを入力します。Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the foot of the cut slope, under the ground. Its slope and benches are under Works.</source>
      <translation>地表面より下で、切土の法尻をクリックしてください。法勾配と小段は「対策工」で設定します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the shoulder of the fill, above the ground. Its slope and benches are under Works.</source>
      <translation>地表面より上で、盛土の法肩をクリックしてください。法勾配と小段は「対策工」で設定します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click both ends of the drained stretch. Esc cancels.</source>
      <translation>排水区間の両端をクリックしてください。Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the head of each row on the ground. Right-click when all are in, and size them.</source>
      <translation>地表面上で各段の頭部をクリックしてください。すべて置いたら右クリックし、設計します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the head of the piles on the ground. Esc cancels.</source>
      <translation>地表面上で杭頭をクリックしてください。Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click along the confined head on the chart.</source>
      <translation>断面図上で被圧水頭に沿ってクリックしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the place of the load on the ground, then type its force.</source>
      <translation>地表面上で荷重の位置をクリックし、力を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/tools.py" />
      <source>Click the crown and then the toe on the chart. Esc cancels.</source>
      <translation>断面図で頭部、末端の順にクリックします。Esc で中止します。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/typing_in.py" />
      <source>Row {row} of the pasted text is “{text}”. Copy two columns of numbers, chainage and elevation, with a point as the decimal mark.</source>
      <translation>貼り付けた {row} 行目が「{text}」です。追加距離と標高の 2 列の数値をコピーしてください。小数点はピリオドです。</translation>
    </message>
    <message>
      <location filename="../../ui/editor/typing_in.py" />
      <source>Copy two or more rows of chainage and elevation, then paste.</source>
      <translation>追加距離と標高を 2 行以上コピーしてから貼り付けてください。</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>A synthetic valley</source>
      <translation>架空の谷</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>DEM (synthetic)</source>
      <translation>DEM（架空）</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>River</source>
      <translation>河川</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>Road</source>
      <translation>道路</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>Landslides</source>
      <translation>地すべり</translation>
    </message>
    <message>
      <location filename="../../ui/example/project.py" />
      <source>Suberi example (synthetic data)</source>
      <translation>Suberi サンプル（架空のデータ）</translation>
    </message>
    <message>
      <location filename="../../ui/example/study.py" />
      <source>Colluvium</source>
      <translation>崩積土</translation>
    </message>
    <message>
      <location filename="../../ui/example/study.py" />
      <source>Weathered mudstone</source>
      <translation>風化泥岩</translation>
    </message>
    <message>
      <location filename="../../ui/example/study.py" />
      <source>Mudstone</source>
      <translation>泥岩</translation>
    </message>
    <message>
      <location filename="../../ui/layers/attributes.py" />
      <source>The layer “{layer}” has no field {field}. Add that field and fill it.</source>
      <translation>レイヤ「{layer}」にフィールド {field} がありません。フィールドを追加して値を入れてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/axes.py" />
      <source>In the layer “{layer}”, {count} of {total} axes match no outline. Check their section_id, their place and their CRS.</source>
      <translation>レイヤ「{layer}」の主測線 {total} 本のうち {count} 本は、対応する輪郭がありません。section_id、位置、CRS を確認してください。</translation>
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
      <location filename="../../ui/layers/datums.py" />
      <source>“{layer}” and “{other}” are on different datums, and QGIS overlays them {gap:.0f} m out of place. Reproject one of them to WGS 84 (EPSG:4326), and check on the map that they line up.</source>
      <translation>「{layer}」と「{other}」は測地系が異なり、QGIS は {gap:.0f} m ずれた位置に重ねています。どちらかを WGS 84（EPSG:4326）に再投影し、地図上で位置が合うことを確認してください。</translation>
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
      <location filename="../../ui/layers/geometry.py" />
      <source>The feature is not one point. Split it into points.</source>
      <translation>地物が 1 つの点ではありません。点に分割してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>A survey point has no elevation. Give it its Z.</source>
      <translation>標高のない測量点があります。Z を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>The ground is outdated: its line has been moved since it was sampled.</source>
      <translation>地表面が未更新です。取得後に測線が移動されています。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>The ground is outdated: the survey points have changed since it was corrected.</source>
      <translation>地表面が未更新です。補正後に測量点が変更されています。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>A line is outdated: it was taken from a raster before its section was moved.</source>
      <translation>未更新の線があります。断面を移動する前にラスタから取得したものです。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>The water line is outdated: it was not drawn through the boreholes' present levels.</source>
      <translation>水位線が未更新です。ボーリング孔の現在の水位から作成したものではありません。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>Slip {id} is outdated: it was not drawn through the boreholes' present depths.</source>
      <translation>すべり面 {id} が未更新です。ボーリング孔の現在のすべり面深度から作成したものではありません。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>The strength of slip {id} is outdated: the observed slope or the method has changed since it was found. Choose it again, or undo the change and make that in a case.</source>
      <translation>すべり面 {id} の強度定数が未更新です。決定後に、観測時の斜面または解析法が変更されています。強度定数を選び直すか、変更を元に戻して別の検討ケースで行ってください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/outdated.py" />
      <source>The strength of slip {id} is outdated: another section that it was fitted to has changed. Choose it again, or undo the change.</source>
      <translation>すべり面 {id} の強度定数が未更新です。決定に用いた他の断面が変更されています。強度定数を選び直すか、変更を元に戻してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/rasters.py" />
      <source>“{layer}” is a tile or web layer, which holds colours and not values. Choose a raster file on disk.</source>
      <translation>「{layer}」はタイルまたは Web レイヤで、数値ではなく色を持っています。ディスク上のラスタファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site.py" />
      <source>The line is up to {offset:.1f} m from the line of section {section}. Check its section_id and its CRS, or draw it along that section.</source>
      <translation>線が断面 {section} の測線から最大 {offset:.1f} m 離れています。section_id と CRS を確認するか、測線に沿って描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>Two strata of section {id} have the same order. Number them from the top.</source>
      <translation>断面 {id} に order の同じ地層があります。上から順に番号を付けてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>The strata layer has nothing for this section, so the typed unit weight is used.</source>
      <translation>地層レイヤにこの断面の地層がないため、入力した単位体積重量を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>The first stratum's top is {depth:.1f} m below the ground on average. It is taken to reach the ground: add a stratum above it if the cover differs.</source>
      <translation>最上位の地層の上面が、地表面より平均 {depth:.1f} m 下にあります。地表面まで同じ地層として扱います。表層が異なる場合は、その上に地層を追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>Row {row} has no case_id. Give it one.</source>
      <translation>{row} 行目に case_id がありません。入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>A water line acts in stratum {order:g}, and section {id} has none of that order. Correct the field stratum, or give the strata.</source>
      <translation>水位線が地層 {order:g} に作用しますが、断面 {id} にその順序の地層がありません。フィールド stratum を直すか、地層を与えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>It has no spacing. Enter the distance between its elements, in metres.</source>
      <translation>間隔がありません。奥行き方向の間隔を m 単位で入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>It is not straight. Draw it from head to tail.</source>
      <translation>直線ではありません。頭部から先端へ向けて描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>It lies beyond the end of section {id}. Check its section_id and its place.</source>
      <translation>断面 {id} の端より外にあります。section_id と位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/site_lines.py" />
      <source>Support {name} was drawn from its buried end, and is taken the other way.</source>
      <translation>抑止工 {name} は地中側の端から描かれていたため、逆向きとして扱います。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>In the layer “{layer}”, section_id {ids} matches no section. Correct the ids, or leave those lines out.</source>
      <translation>レイヤ「{layer}」の section_id {ids} に一致する断面がありません。ID を直すか、それらの線を除いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>In the layer “{layer}”, section_id {ids} matches no section of this run, so those lines are not used.</source>
      <translation>レイヤ「{layer}」の section_id {ids} は今回の断面にないため、それらの線は使いません。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>No cases are given, so “{layer}” is used whatever its case_id says.</source>
      <translation>検討ケースが指定されていないため、「{layer}」は case_id にかかわらず使用します。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>Row {row}</source>
      <translation>{row} 行目</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>The water layer has no line for this section.</source>
      <translation>地下水位レイヤにこの断面の線がありません。</translation>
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
      <source>Section {id} has {count} water lines of one kind and stratum. Keep one, or give each its case.</source>
      <translation>断面 {id} に、種類と地層が同じ水位線が {count} 本あります。1 本にするか、それぞれにケースを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/sites.py" />
      <source>In the layer “{layer}”</source>
      <translation>レイヤ「{layer}」</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store.py" />
      <source>“{layer}” cannot be saved ({reason}). Its edits are kept: close the file in other programs, and save again.</source>
      <translation>「{layer}」を保存できません（{reason}）。編集内容は残っています。他のプログラムでファイルを閉じ、もう一度保存してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store.py" />
      <source>“{layer}” cannot be edited. Check that neither the layer nor {path} is read-only.</source>
      <translation>「{layer}」を編集できません。レイヤと {path} が読み取り専用でないか確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_file.py" />
      <source>{path} cannot be created. Choose a new name in a folder you can write to.</source>
      <translation>{path} を作成できません。書き込めるフォルダで新しい名前を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_file.py" />
      <source>{path} is missing, or is not a GeoPackage. Open the file where it is now.</source>
      <translation>{path} が見つからないか、GeoPackage ではありません。現在の場所からファイルを開いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_file.py" />
      <source>{path} was not made by the section editor. Add its layers to the project, and choose “Existing lines”.</source>
      <translation>{path} は断面エディタで作成したファイルではありません。レイヤをプロジェクトに追加し、「既存の測線」を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_file.py" />
      <source>{path} has format version {version}, and this Suberi reads up to {known}. Update the plugin.</source>
      <translation>{path} の形式はバージョン {version} ですが、この Suberi が読めるのは {known} までです。プラグインを更新してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_file.py" />
      <source>{path} has lost the field {field} of the table {table}. Add it again, or start a new file and import these layers.</source>
      <translation>{path} のテーブル {table} にフィールド {field} がありません。追加し直すか、新しいファイルにこれらのレイヤを取り込んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_import.py" />
      <source>“{layer}” cannot be placed in the CRS of this file: one is on a local axis. Choose “New file” and import it there.</source>
      <translation>「{layer}」をこのファイルの CRS に配置できません。一方がローカル座標です。「新しいファイル」を選んでから取り込んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_import.py" />
      <source>Import sections</source>
      <translation>断面を取り込む</translation>
    </message>
    <message>
      <location filename="../../ui/layers/store_import.py" />
      <source>Borehole {name} has levels but no collar elevation, so its depths are unknown. Choose the collar field, and fill it.</source>
      <translation>ボーリング孔 {name} には標高値がありますが孔口標高がないため、深度が分かりません。孔口標高のフィールドを選び、値を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/stored.py" />
      <source>The line of this section has been reshaped. Sample its ground again, by step 1 of the editor.</source>
      <translation>この断面の測線の形状が変更されています。エディタの手順 1 で地表面を取得し直してください。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/stored.py" />
      <source>The layer “{layer}” has a filter, and what it hides is left out.</source>
      <translation>レイヤ「{layer}」にフィルタがあり、隠れている地物は計算に含まれません。</translation>
    </message>
    <message>
      <location filename="../../ui/layers/stored.py" />
      <source>A case with no section_id is left out. Add it to each section.</source>
      <translation>section_id のないケースは除外します。各断面に追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/libraries.py" />
      <source>Suberi needs {names}, which this QGIS cannot load. {remedy} Then restart QGIS.</source>
      <translation>Suberi には {names} が必要ですが、この QGIS では読み込めません。{remedy}その後、QGIS を再起動してください。</translation>
    </message>
    <message>
      <location filename="../../ui/libraries.py" />
      <source>Start OSGeo4W Setup, choose Advanced Install, and add {packages} or qgis-full.</source>
      <translation>OSGeo4W Setup を起動し、「アドバンスインストール」で {packages} または qgis-full を追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/libraries.py" />
      <source>Run “{command}” in a terminal.</source>
      <translation>ターミナルで「{command}」を実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/optional.py" />
      <source>This part of Suberi failed, and the rest carries on without it: {part}</source>
      <translation>Suberi の次の部分でエラーが発生しました。他の機能はそのまま使えます: {part}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Finds c and φ together from one observed slip, by Yamagami and Ueta's method: they must give the slip its present factor F0, and make it more critical than the surfaces next to it. Give the water, loads and kh of the moment of failure.</source>
      <translation>山上・植田法により、1 本の現状すべり面から c と φ を同時に逆算します。すべり面に現状安全率 F0 を与え、かつ近傍のすべり面より安全率が低くなる強度定数を求めます。地下水位、荷重、kh は滑動時のものを与えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>With cases, it uses the observed one alone: the first that has f0, or else the one that the others build on. Its output then serves every case.</source>
      <translation>検討ケースがある場合は、観測時のケースだけを使います。f0 のある最初のケース、なければ他のケースの基準となるケースです。出力はすべてのケースに使えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Results: c and phi; their ranges c_low to c_high and phi_low to phi_high, with the slip, the water and F0 varied; the ends of the c–tan φ curve, c_max and phi_max; the conventional answer, c_given and phi_given; and the restraint for the planned factor. Read quality and message before you use them.</source>
      <translation>結果: c と phi、すべり面・地下水位・F0 を変えたときの範囲 c_low～c_high と phi_low～phi_high、c–tan φ 関係図の両端 c_max と phi_max、従来法の値 c_given と phi_given、計画安全率に対する必要抑止力です。使用する前に quality と message を確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Optimisation with strata finds a strength for each. A stratum's c or phi that is empty is sought, and one that is filled is fixed. The optional fields c_min, c_max, phi_min and phi_max set limits, within which it is sought. The strengths come back in the output strata. The other procedures find one mean strength.</source>
      <translation>最適化法に地層を与えると、地層ごとの強度定数を求めます。地層の c や phi は、空であれば逆算し、値があれば固定します。任意のフィールド c_min、c_max、phi_min、phi_max があれば、その範囲内で逆算します。結果は出力の地層に入ります。その他の方法では平均的な強度定数を 1 組求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>A slip that follows a weak layer may be critical for no strengths. It then has no result, and its status says so: assume c or φ instead.</source>
      <translation>弱層に沿うすべり面は、どの強度定数でも臨界すべり面とならないことがあります。その場合は結果が空になり、status に理由が入ります。c または φ を仮定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>With the same inputs, “Safety factor” gives F0 back from the output.</source>
      <translation>同じ入力条件で出力を「安全率の計算」に与えると、F0 が再現されます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Usually 0.95, 0.98 or 1.00 by activity. If not set, the slip's f0, or else 1.</source>
      <translation>通常は活動状況に応じて 0.95、0.98、1.00 とします。未設定の場合はすべり面の f0、それもなければ 1 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Back-analysed slips</source>
      <translation>逆算済みのすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>The slips with their results.</source>
      <translation>計算結果を付けたすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Back-analysed strata</source>
      <translation>逆算済みの地層</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>The strata, if any were given, with the strengths that were found.</source>
      <translation>地層を与えた場合に、逆算した強度定数を入れて出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Each trial surface, with the range that it leaves for c and tan φ.</source>
      <translation>各試行すべり面と、それによる c と tan φ の存在範囲です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Sensitivity table</source>
      <translation>感度分析表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>The answer with the slip, the water table or F0 varied.</source>
      <translation>すべり面、地下水位、F0 を変えたときの逆算値です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>c–tan φ curves</source>
      <translation>c–tan φ 関係</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/back_analysis.py" />
      <source>Points on the curve of each slip and of each variation.</source>
      <translation>各すべり面と各ケースの曲線上の点です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Finds the c and φ that best explain all that is known of a slide. It suits slips that follow a weak bed, where “Back analysis” finds no answer.</source>
      <translation>地すべりについて分かっていることすべてを最もよく説明する c と φ を求めます。弱層に沿うため「逆算」では解が得られないすべり面に適しています。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Each slip is an observation in every case that has f0, the factor that it had, or f_least, one that it withstood. Slips with one slide_id share a strength. Tests, or a mean and scatter, are the prior.</source>
      <translation>各すべり面は、f0（そのときの安全率）または f_least（耐えたときの安全率の下限）のあるケースごとに、1 つの観測条件となります。slide_id が同じすべり面は強度定数を共有します。試験値、または平均値とばらつきが事前分布となります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Results: c and phi, the most probable pair; c_low to c_high and phi_low to phi_high, the 5% and 95% points; and quality. Where nothing narrows the curve, quality is assumed, and c is that of the thickness rule.</source>
      <translation>結果: c と phi は最も確からしい値、c_low～c_high と phi_low～phi_high は 5% 点と 95% 点、quality は確からしさです。曲線上の範囲を絞るデータがない場合、quality は assumed となり、c は層厚から定めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Give the output to “Safety factor” or to the sizing of works, which carry the range on.</source>
      <translation>出力を「安全率の計算」や対策工の設計に渡すと、範囲が引き継がれます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>The prior. Give both the mean and its standard deviation, or neither.</source>
      <translation>事前分布です。平均値と標準偏差は、両方入力するか、両方空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Used only where nothing narrows the curve. If not set, half and one and a half times the thickness rule's c.</source>
      <translation>曲線上の範囲を絞るデータがない場合にだけ使います。未設定の場合は、層厚による c の 0.5 倍と 1.5 倍です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>For sections in which no case has f0. If not set, the slip's f0, or else 1.</source>
      <translation>どのケースにも f0 がない断面に使います。未設定の場合はすべり面の f0、それもなければ 1 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Standard deviation of F0</source>
      <translation>F0 の標準偏差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>The error of each observed factor, where its case has no f0_sd.</source>
      <translation>ケースに f0_sd がない場合の、観測された安全率の誤差です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Mean of c (kPa)</source>
      <translation>c の平均値 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Standard deviation of c (kPa)</source>
      <translation>c の標準偏差 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Mean of φ (°)</source>
      <translation>φ の平均値 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Standard deviation of φ (°)</source>
      <translation>φ の標準偏差 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>A table with c (kPa) and phi (°), whose mean and scatter are the prior. A row with a section_id serves only the slide that has that section.</source>
      <translation>c (kPa) と phi (°) の表で、その平均値とばらつきが事前分布となります。section_id のある行は、その断面をもつ地すべりにだけ使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Let the shape of the slip count</source>
      <translation>すべり面の形状を考慮する</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>As in Yamagami and Ueta's method. Only for a slip that does not follow a weak bed.</source>
      <translation>山上・植田法と同じ考え方です。弱層に沿わないすべり面にだけ使えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Standard deviation of the slip's depth (m)</source>
      <translation>すべり面深度の標準偏差 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>It says how far the shape is trusted.</source>
      <translation>形状をどの程度信頼するかを表します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Least plausible c (kPa)</source>
      <translation>c の想定下限 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Greatest plausible c (kPa)</source>
      <translation>c の想定上限 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Fitted slips</source>
      <translation>強度定数を推定したすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>The slips with their strength, in each case.</source>
      <translation>強度定数を付けた、ケースごとのすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>This slip is in no case that was observed.</source>
      <translation>このすべり面は、観測されたケースに属していません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/fit_strength.py" />
      <source>Give both “{mean}” and “{sd}”, or neither. A deviation of 0 fixes the value.</source>
      <translation>「{mean}」と「{sd}」は、両方入力するか、両方空欄にしてください。標準偏差を 0 にすると値を固定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>How c and φ are picked from the c–tan φ curve. Fixed end points suit any ground. Optimisation can also find a strength for each stratum. The last two are the conventional back analysis.</source>
      <translation>c–tan φ 関係図から c と φ を選ぶ方法です。両端固定法はどの地形にも使えます。最適化法は地層ごとの強度定数も求められます。最後の 2 つは従来の逆算法です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Given cohesion c (kPa)</source>
      <translation>仮定する粘着力 c (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>For “Given cohesion”; if not set, the slip's field c, or else the thickness of the mass in metres, between 5 and 25 kPa. With the first three procedures it sets the conventional answer that is shown beside theirs.</source>
      <translation>「粘着力を仮定」で使います。未設定の場合はすべり面のフィールド c、それもなければ最大鉛直層厚 (m) を 5～25 kPa の範囲で使います。最初の 3 つの方法では、比較用の従来法の値に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Given friction angle φ (°)</source>
      <translation>仮定する内部摩擦角 φ (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>For “Given friction angle”; if not set, the slip's field phi. With the first three procedures it sets the conventional answer, unless c is given.</source>
      <translation>「内部摩擦角を仮定」で使います。未設定の場合はすべり面のフィールド phi を使います。最初の 3 つの方法では、c の指定がなければ比較用の従来法の値に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>β of the trial surfaces with fixed ends</source>
      <translation>両端固定法の β</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Shares by which the depth below the chord changes. Each is tried on both sides.</source>
      <translation>弦からの深さを変える割合です。各値を上下両側で試します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Δh of the translated trial surfaces (m)</source>
      <translation>平行移動法の Δh (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Distances by which the slip is moved. Each is tried up and down.</source>
      <translation>すべり面を移動する距離です。各値を上下両側で試します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Find the sensitivity</source>
      <translation>感度分析を行う</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Repeat with the slip, the water table and F0 varied, for the ranges of c and φ.</source>
      <translation>すべり面、地下水位、F0 を変えて逆算を繰り返し、c と φ の範囲を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Sensitivity: move the slip by (m)</source>
      <translation>感度分析: すべり面の移動量 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>The slip is moved up and down by each of these. 0 leaves it alone.</source>
      <translation>各値だけすべり面を上下に移動します。0 では移動しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Sensitivity: move the water table by (m)</source>
      <translation>感度分析: 地下水位の変化量 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>It is lowered, and raised no higher than the ground. 0 leaves it alone.</source>
      <translation>地下水位を上下させます。地表面より上には上げません。0 では変えません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Sensitivity: change F0 by</source>
      <translation>感度分析: F0 の変化量</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>F0 is raised and lowered by this much. 0 leaves it alone.</source>
      <translation>F0 をこの値だけ増減します。0 では変えません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Laboratory tests to plot</source>
      <translation>図示する室内試験結果</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>A table with c (kPa) and phi (°), and optionally name. A row with a section_id is plotted for that section alone.</source>
      <translation>c (kPa) と phi (°)、任意で name を持つテーブルです。section_id のある行は、その断面にのみ図示します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>The laboratory test {name} is not plotted. {reason}</source>
      <translation>室内試験 {name} は図示しません。{reason}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>The slip's {field} is the result of an earlier back analysis, and is not used. To use it, bind the parameter to that field.</source>
      <translation>すべり面の {field} は以前の逆算結果のため使いません。使う場合は、パラメータをそのフィールドに連動させてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Section {id} has several slips, and its strata can take the strengths of only one. Select the one that moved, and use the selected features only.</source>
      <translation>断面 {id} には複数のすべり面がありますが、地層に入れられる強度定数は 1 本分だけです。滑動したすべり面を選択し、選択地物のみで実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>Only the case “{name}” is used. “Fit strength” also uses {others}.</source>
      <translation>ケース「{name}」だけを使用します。「強度定数の推定」では {others} も使用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>No case has f0, so “{name}” is taken as the one that was observed.</source>
      <translation>f0 のあるケースがないため、「{name}」を観測時のケースとします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>The f0 of the case is used in place of the typed F0.</source>
      <translation>入力した F0 の代わりに、ケースの f0 を使用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>“Given friction angle” needs φ. Type PHI, or fill the slip's field phi.</source>
      <translation>「内部摩擦角を仮定」には φ が必要です。PHI を入力するか、すべり面のフィールド phi に値を入れてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/inputs.py" />
      <source>{name} is “{text}”. Give numbers with decimal points, and a comma and a space between them, as in 0.5, 1.</source>
      <translation>{name} の値「{text}」を読めません。0.5, 1 のように、小数点にはピリオドを使い、カンマと空白で区切ってください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/results.py" />
      <source>The strengths are in the output strata: give those to “Safety factor” as well.</source>
      <translation>強度定数は出力の地層に入っています。「安全率の計算」にはその地層も与えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/results.py" />
      <source>The section has no slip to analyse, or several, so this is unchanged.</source>
      <translation>この断面には解析できるすべり面がないか複数あるため、値は変更していません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/back_analysis/results.py" />
      <source>Bedrock needs no strength.</source>
      <translation>基盤岩に強度は不要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Stability</source>
      <translation>安定解析</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Countermeasures</source>
      <translation>対策工</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Earthquakes</source>
      <translation>地震</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Reliability</source>
      <translation>信頼性解析</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Three dimensions</source>
      <translation>三次元解析</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>Import and export</source>
      <translation>インポートとエクスポート</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/algorithm.py" />
      <source>“{label}” ({name}) is {value}. Give a number from {least:g} to {most:g}. {help}</source>
      <translation>「{label}」（{name}）が {value} です。{least:g} から {most:g} の数値を指定してください。{help}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/destinations.py" />
      <source>Two outputs would replace each other in {path}. Give each its own file or layer.</source>
      <translation>2 つの出力が {path} で互いを上書きします。それぞれ別のファイルかレイヤを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/destinations.py" />
      <source>An output would replace {path}, which holds the input “{name}”. Choose another file, or another layer in it.</source>
      <translation>出力が、入力「{name}」のある {path} を上書きしてしまいます。別のファイルか、その中の別のレイヤを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/dialog.py" />
      <source>required</source>
      <translation>必須</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/dialog.py" />
      <source>one of these is required</source>
      <translation>いずれか 1 つが必須</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/dialog.py" />
      <source>two of these are required</source>
      <translation>いずれか 2 つが必須</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/dialog.py" />
      <source>required unless a layer has it</source>
      <translation>レイヤに値がなければ必須</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/labels.py" />
      <source>“{label}”</source>
      <translation>「{label}」</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/outdated.py" />
      <source>These results of an earlier analysis no longer hold, and are emptied: {names}.</source>
      <translation>以前の解析の次の結果は成り立たなくなったため、空にしました: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/outputs.py" />
      <source>The input has no features.</source>
      <translation>入力に地物がありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/outputs.py" />
      <source>Not every feature has a result ({counts}).</source>
      <translation>結果の得られない地物があります（{counts}）。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/outputs.py" />
      <source>(The rest is in the log.)</source>
      <translation>（続きはログにあります）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>Typical values: {values}.</source>
      <translation>一般的な値: {values}。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>The calculation and its charts, as one HTML file.</source>
      <translation>計算内容と図を 1 つにまとめた HTML ファイルです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>Report as PDF</source>
      <translation>計算書（PDF）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>The same report on A4 pages.</source>
      <translation>同じ計算書の A4 版です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>Tables of the report</source>
      <translation>計算書の表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>The report's tables with all their rows and digits, as xlsx or CSV.</source>
      <translation>計算書の表を、すべての行と桁を保って xlsx または CSV に出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>Report for Word</source>
      <translation>計算書（Word）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>The same report as a document that can be edited.</source>
      <translation>同じ計算書を、編集できる文書にしたものです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>“Metres” gives way to a unit that the file declares. Results are always in metres.</source>
      <translation>「メートル」の場合、ファイルに単位の記載があればそちらを優先します。結果は常にメートル単位です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/parameters.py" />
      <source>A raster of ground elevations on disk, in any CRS.</source>
      <translation>ディスク上の標高ラスタです。CRS は問いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/run.py" />
      <source>“{layer}” declares a unit of {metres:.6g} m, and is converted to metres.</source>
      <translation>「{layer}」には {metres:.6g} m の単位が記載されているため、メートルに換算します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/run.py" />
      <source>The expression for {name} is not valid: {expression}</source>
      <translation>{name} の式が正しくありません: {expression}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/run.py" />
      <source>{name} needs a file name that ends in {kind}.</source>
      <translation>{name} のファイル名は {kind} で終わる必要があります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/run.py" />
      <source>Until then, skip the report.</source>
      <translation>それまでは計算書の出力をスキップしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/base/run.py" />
      <source>{name} is a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>{name} は GeoTIFF です。拡張子を .tif にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>With both of the tendon's perimeter and bond, the longer bond length is taken.</source>
      <translation>テンドンの周長と付着応力度の両方があれば、長いほうの定着長を採用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>If given, the force of an anchor is checked against its share of this.</source>
      <translation>入力すると、設計アンカー力をこの値に対する許容割合で照査します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>The default is usual in Japan; your standard may differ.</source>
      <translation>既定値は日本で一般的な値です。適用する基準によって異なる場合があります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Ultimate, in the bonded ground: 600 to 1,000 in weathered rock, 1,000 to 1,500 in soft rock. If not set, the row's bond is used, which is an allowed kN/m.</source>
      <translation>定着地盤の極限値です。風化岩で 600～1,000、軟岩で 1,000～1,500 です。未設定の場合は、各段の bond（許容値、kN/m）を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Diameter of the hole (m)</source>
      <translation>削孔径 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>For rows with no diameter of their own.</source>
      <translation>diameter のない段に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Factor against pull-out</source>
      <translation>引抜きに対する安全率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>2.5 for permanent works, and 1.5 for temporary ones.</source>
      <translation>永久アンカーは 2.5、仮設アンカーは 1.5 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Perimeter of the tendon (m)</source>
      <translation>テンドンの周長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Allowed bond of the tendon (kPa)</source>
      <translation>テンドンの許容付着応力度 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Ultimate load of the tendon (kN)</source>
      <translation>テンドンの極限荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Yield load of the tendon (kN)</source>
      <translation>テンドンの降伏荷重 (kN)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Allowed share of the ultimate load</source>
      <translation>極限荷重に対する許容割合</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Allowed share of the yield load</source>
      <translation>降伏荷重に対する許容割合</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>The bond starts past the slip by (m)</source>
      <translation>すべり面から定着部までの余裕長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Least free length (m)</source>
      <translation>最小自由長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Least bond length (m)</source>
      <translation>最小定着長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Greatest bond length (m)</source>
      <translation>最大定着長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Least cover over the bond (m)</source>
      <translation>定着部の最小土被り (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Least spacing (m)</source>
      <translation>最小間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Greatest spacing (m)</source>
      <translation>最大間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Least angle from the level (°)</source>
      <translation>水平からの最小角度 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Size anchors</source>
      <translation>アンカー工の設計</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Finds the one force that each anchor with no capacity must give for the planned factor. Draw the rows as supports, or leave that layer out and give their number.</source>
      <translation>耐力が空欄のアンカーについて、計画安全率に必要な共通の設計アンカー力を求めます。各段を抑止工として描くか、そのレイヤを省略して段数を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Results: capacity in kN; free_len and, with a skin friction, bond_len, with the tails moved to fit; and the verdict of the checks. The report shows the force and the total length at other angles.</source>
      <translation>結果: capacity (kN)、free_len（自由長）、周面摩擦抵抗があれば bond_len（定着長）、および照査の判定です。先端は長さに合わせて移動します。計算書には、他の角度でのアンカー力と総延長も示します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>For the rows that are laid out when no supports are given.</source>
      <translation>抑止工を指定しない場合に自動配置する段に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>If not set, the rows lie from half to four fifths of the way down the slide.</source>
      <translation>未設定の場合は、頭部から地すべり長の 1/2～4/5 の範囲に配置します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Rows to lay out</source>
      <translation>自動配置する段数</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Chainage of the first row (m)</source>
      <translation>最初の段の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Chainage of the last row (m)</source>
      <translation>最後の段の追加距離 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Anchors by angle</source>
      <translation>打設角度別のアンカー</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>The force of an anchor, and the length for each metre of width, at each angle.</source>
      <translation>各角度での設計アンカー力と、奥行き 1 m あたりの延長です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>Give either a layer of anchors, or a number of rows to lay out.</source>
      <translation>アンカーのレイヤか、自動配置する段数のどちらか一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>There is no anchor to size. Empty the capacity of those that are to be found.</source>
      <translation>設計するアンカーがありません。求めたいアンカーの capacity を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_anchors.py" />
      <source>There is no slip to lay the rows out on. Check the slips and their section_id.</source>
      <translation>アンカーを配置するすべり面がありません。すべり面とその section_id を確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_drains.py" />
      <source>{work}: drawdown to trust (m)</source>
      <translation>{work}: 見込める水位低下量 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_drains.py" />
      <source>Size drains</source>
      <translation>地下水排除工の設計</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_drains.py" />
      <source>Finds the drawdown that the drains with none must give, over their stretches, for the planned factor.</source>
      <translation>水位低下量が空欄の地下水排除工について、計画安全率に必要な、その区間の水位低下量を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_drains.py" />
      <source>Results: drawdown in m; works, the least of bores, a well and a tunnel that is usually trusted for it; and fs_bores, fs_well and fs_tunnel, the factor at what each is trusted for.</source>
      <translation>結果: drawdown (m)、works（横ボーリング工、集水井工、排水トンネル工のうち、その低下量を一般に見込める最小の工種）、および fs_bores、fs_well、fs_tunnel（各工種で見込める低下量での安全率）です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_drains.py" />
      <source>There is no drain to size. Empty the drawdown of those that are to be found.</source>
      <translation>設計する地下水排除工がありません。求めたいものの drawdown を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>Size a cut or fill</source>
      <translation>排土工・押え盛土工の設計</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>Deepens each cut and raises each fill by one amount, until the planned factor is reached. The line keeps its shape, and its end slopes run on to the ground. One that is more than enough is made smaller. A row whose field fixed is 1 stays.</source>
      <translation>計画安全率に達するまで、各切土の切下げと各盛土の嵩上げを同じ量だけ行います。線の形状は保ち、両端の法面は地表面まで延ばします。過大なものは縮小します。フィールド fixed が 1 の行は変更しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>Results: the new line; change in m; cut_area and fill_area in m²; and neutral_x, the chainage above which cutting helps and below which filling does.</source>
      <translation>結果: 新しい線、change (m)、cut_area と fill_area (m²)、および neutral_x（これより山側では排土、谷側では盛土が有効となる追加距離）です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>Most soil to move, as a share of the mass</source>
      <translation>土工量の上限（移動土塊に対する割合）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>A cut also stops when a quarter of the mass is left.</source>
      <translation>切土は、移動土塊の残りが 4 分の 1 になった時点でも打ち切ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_earthworks.py" />
      <source>There are no earthworks to size. Empty the field fixed of those that may change.</source>
      <translation>設計する土工がありません。変更してよいもののフィールド fixed を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>About 2,800 times the blow count N. A cantilever needs only that of the stable ground.</source>
      <translation>N 値の約 2,800 倍です。抑え杭では不動層の値だけが必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>For the check that the ground does not yield. If not set, that of the stratum.</source>
      <translation>地盤の降伏の照査に使います。未設定の場合は地層の値です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>c of the moving mass (kPa)</source>
      <translation>移動層の c (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>φ of the moving mass (°)</source>
      <translation>移動層の φ (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>c of the stable ground (kPa)</source>
      <translation>不動層の c (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>φ of the stable ground (°)</source>
      <translation>不動層の φ (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Least embedment (m)</source>
      <translation>最小根入れ長 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Embedded share of a shear pile</source>
      <translation>せん断杭の根入れ比</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Greatest spacing in a mass under 10 m (m)</source>
      <translation>層厚 10 m 未満での最大間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Greatest spacing in a mass up to 20 m (m)</source>
      <translation>層厚 20 m 以下での最大間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Greatest spacing in a thicker mass (m)</source>
      <translation>層厚 20 m 超での最大間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Greatest spacing in diameters</source>
      <translation>最大間隔の杭径比</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Size piles</source>
      <translation>杭工の設計</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Finds the shear that each steel pipe pile with no capacity must take for the planned factor, and the lightest pipe that can.</source>
      <translation>耐力が空欄の鋼管杭について、計画安全率に必要なせん断力と、それに耐える最も軽い鋼管を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Results: capacity in kN; the pipe's diameter and thickness; moment in kN·m; stress and shear in kPa; the embedment needed, to which a short pile is lengthened; and the verdict on stress, embedment, spacing and the ground.</source>
      <translation>結果: capacity (kN)、鋼管の diameter と thickness、moment (kN·m)、stress と shear (kPa)、必要根入れ長（短い杭はこれに合わせて延長）、および応力度、根入れ長、間隔、地盤の照査の判定です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>If not set, it is chosen from the table of pipes.</source>
      <translation>未設定の場合は、鋼管の表から選びます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>A wedge pile leans on the mass below it. If that is unstable, take a cantilever.</source>
      <translation>くさび杭は谷側の土塊の反力を期待します。その土塊が不安定な場合は、抑え杭を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Steel</source>
      <translation>鋼種</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>It sets the stresses allowed in bending and in shear.</source>
      <translation>許容曲げ応力度と許容せん断応力度が決まります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Diameter of the pipe (m)</source>
      <translation>鋼管の外径 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Wall of the pipe (m)</source>
      <translation>鋼管の肉厚 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>Table of pipes</source>
      <translation>鋼管の表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>With diameter and thickness in m. If not set, usual sizes from 216 to 610 mm.</source>
      <translation>diameter と thickness (m) の表です。未設定の場合は、216～610 mm の一般的な寸法です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/design_piles.py" />
      <source>There is no pile to size. Empty the capacity of those that are to be found.</source>
      <translation>設計する杭がありません。求めたい杭の capacity を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>The works are sized in the case that they belong to, against every slip of the section. The output has all the rows of their layer, and goes back into “Safety factor” in its place.</source>
      <translation>対策工は、それが属するケースで、断面のすべてのすべり面に対して設計します。出力には元のレイヤのすべての行が含まれ、元のレイヤの代わりに「安全率の計算」に渡せます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>Where Fp cannot be reached, the status is out_of_reach and fs is the most that can be. Otherwise a search with the strata's strengths looks for a new slip: its factor is fs_new, and the message warns if that is under Fp.</source>
      <translation>Fp に達しない場合、status は out_of_reach となり、fs は到達できる最大値です。達する場合は、地層の強度定数で新たなすべり面を探索します。その安全率は fs_new で、Fp を下回ればメッセージで警告します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>Size for the unfavourable end of the range of strength</source>
      <translation>強度定数の範囲の不利側で設計する</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>For slips from “Fit strength”. Otherwise that size is given beside the result, as cautious.</source>
      <translation>「強度定数の推定」で得たすべり面に使います。オフの場合、その規模は cautious として結果に併記します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>Search for a new slip</source>
      <translation>新たなすべり面を探索する</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>With the works in place, around the slide. Every stratum needs c and φ.</source>
      <translation>対策後の状態で、地すべりの周辺を探索します。すべての地層に c と φ が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>Sized works</source>
      <translation>設計した対策工</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>The rows of the works, with their sizes.</source>
      <translation>規模を記入した対策工の各行です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>New slips</source>
      <translation>新たなすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/design/sizing.py" />
      <source>The lowest slip through the strata once the works are in place.</source>
      <translation>対策後に地層を通る、安全率が最小のすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/designer.py" />
      <source>Open a Copy in the Model Designer…</source>
      <translation>コピーをモデルデザイナーで開く…</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>Export sections to DXF</source>
      <translation>断面を DXF に書き出す</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>Draws sections for CAD: the ground, strata, water, loads, supports and slips on their own layers, with x as chainage and y as elevation, in metres at full size. A circular slip is a true arc.</source>
      <translation>CAD 用の断面図を作ります。地表、地層、水位、荷重、抑止工、すべり面を別々の画層に、x を追加距離、y を標高として、m 単位の実寸で描きます。円弧すべり面は円弧図形になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>Give the output of an analysis as the slips, and its fields are written under the section as text, with the force of each support. Several sections, and the cases of each, are set out one below another with their own axes.</source>
      <translation>解析の出力をすべり面に指定すると、そのフィールドと各抑止工の力を、断面の下に文字で記入します。複数の断面とその各ケースは、それぞれの軸を付けて縦に並べます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>“Import section” reads the drawing back, with the soils and the loads.</source>
      <translation>「断面を取り込む」で、土質定数や荷重も含めて図面を読み戻せます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>Drawing</source>
      <translation>図面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>Height of text (m)</source>
      <translation>文字の高さ (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>At full size: 1.25 prints as 2.5 mm at 1:500. If not set, it is chosen.</source>
      <translation>実寸の高さです。1.25 は 1:500 で 2.5 mm に印刷されます。指定しない場合は自動で決めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>A text DXF of release 12.</source>
      <translation>R12 形式のテキスト DXF です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>The force of the supports on “{name}”</source>
      <translation>「{name}」に対する抑止工の力</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>{name} is not drawn. {reason}</source>
      <translation>{name} は描画しません。{reason}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/export_dxf.py" />
      <source>The supports give {total:.1f} kN/m, and the slip was solved with {solved:.1f}. Give the layers and the numbers of that analysis.</source>
      <translation>抑止工の力は {total:.1f} kN/m ですが、このすべり面は {solved:.1f} で計算されています。その解析と同じレイヤと数値を与えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Makes borehole points from a table (CSV or xlsx), or from the Japanese exchange XML of version 2.10 to 5.00: one file, or every log in a delivery folder.</source>
      <translation>表（CSV または xlsx）や、ボーリング交換用データ（XML、バージョン 2.10～5.00）から、ボーリング孔のポイントを作成します。1 つのファイルか、納品フォルダ内のすべての柱状図を読み込みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>A table needs longitude and latitude, or x and y with their CRS. It may have name, collar, water depth or water elevation, slip depth or slip elevation, and date, in English or Japanese. Rows with one name are readings of one borehole.</source>
      <translation>表には経度と緯度、または x、y とその CRS が必要です。孔名、孔口標高、水位深度または水位標高、すべり面深度またはすべり面標高、測定日の列を、日本語か英語の見出しで設けられます。同じ名前の行は、1 つの孔の複数の測定として扱います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Results: name, collar, and water_dep and slip_dep in metres below the collar. Marks for “no water”, such as -99.99, become NULL. Positions on the Tokyo datum are converted. A log that cannot be read gets a status, and the rest go on.</source>
      <translation>結果: name、collar と、孔口からの深度 (m) である water_dep、slip_dep です。-99.99 など「水位なし」を表す値は NULL になります。日本測地系の位置は変換します。読み込めない柱状図には status が付き、残りの処理は続きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Or a delivery folder</source>
      <translation>または電子納品フォルダ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Borehole file</source>
      <translation>ボーリングのファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>A table or an XML log. The path of a folder may be typed here too.</source>
      <translation>表または XML の柱状図です。フォルダのパスも入力できます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Every XML log in it and in its subfolders is read.</source>
      <translation>フォルダとそのサブフォルダにある XML の柱状図をすべて読み込みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Water reading to use</source>
      <translation>採用する水位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Where a borehole has several. Readings taken while drilling count too.</source>
      <translation>1 つの孔に複数の測定がある場合に使います。掘進中の測定も含みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Highest level</source>
      <translation>最高水位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Latest</source>
      <translation>最新</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Lowest level</source>
      <translation>最低水位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Use readings from</source>
      <translation>測定期間の開始日</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Use readings until</source>
      <translation>測定期間の終了日</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>CRS of the table's coordinates</source>
      <translation>表の座標の CRS</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Needed for x and y. Without it, longitude and latitude are WGS 84.</source>
      <translation>x、y の場合に必要です。指定しない場合、経緯度は WGS 84 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>CRS of the output</source>
      <translation>出力の CRS</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>If not set, JGD2011 for XML, and the table's own CRS for a table.</source>
      <translation>指定しない場合、XML は JGD2011、表はその表の CRS になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Water and slip levels are</source>
      <translation>水位とすべり面の値</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>For a heading such as “water level”, which does not say.</source>
      <translation>「地下水位」のように、深度か標高かわからない見出しに使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Told from the table</source>
      <translation>表から判断</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Depths below the collar</source>
      <translation>孔口からの深度</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Elevations</source>
      <translation>標高</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Direction of X</source>
      <translation>X の向き</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>In Japan's plane rectangular systems, surveyors' X runs north.</source>
      <translation>平面直角座標系では、測量の X は北向きです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>East, as in a GIS</source>
      <translation>東（GIS の座標）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>North, as in a survey</source>
      <translation>北（測量の座標）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>One point for each borehole.</source>
      <translation>ボーリング孔ごとに 1 点です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>Give either a borehole file or a delivery folder.</source>
      <translation>ボーリングのファイルか電子納品フォルダの、どちらか一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>The period ends before it starts. Swap the dates.</source>
      <translation>終了日が開始日より前です。日付を入れ替えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>This day is included. Readings with no date are left out.</source>
      <translation>この日を含みます。日付のない測定は除外します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>“{crs}” is not a known CRS. Give one like EPSG:6674.</source>
      <translation>「{crs}」は不明な CRS です。EPSG:6674 のように指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_boreholes.py" />
      <source>The collar elevation is not given.</source>
      <translation>孔口標高がありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Makes one GeoTIFF from GSI's 基盤地図情報 数値標高モデル (1, 5 and 10 m, in GML), or from ordinary raster tiles. Zip downloads need no unpacking.</source>
      <translation>国土地理院の基盤地図情報 数値標高モデル（1、5、10 m、GML）や通常のラスタのタイルから、1 つの GeoTIFF を作成します。zip は展開不要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>The result has the grid and the CRS of the finest tiles, and their values in metres. Coarser tiles fill their gaps, and what no tile covers is NoData.</source>
      <translation>結果のグリッドと CRS は最も細かいタイルのもので、値はメートル単位です。欠けた部分は粗いタイルで埋め、どのタイルもない部分は NoData となります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Supported files</source>
      <translation>対応ファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>DEM file</source>
      <translation>DEM ファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>A zip as it was downloaded, one of its XML files, or a raster.</source>
      <translation>ダウンロードしたままの zip、その中の XML ファイル、またはラスタです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Or a folder</source>
      <translation>またはフォルダ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Every tile in it is joined. Subfolders and archives in it are read too.</source>
      <translation>中のすべてのタイルを結合します。サブフォルダと書庫も読み込みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Set the sea to 0 m</source>
      <translation>海面を 0 m にする</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>For GSI's sea cells that have no level. If not set, they are NoData.</source>
      <translation>国土地理院の DEM で標高のない海域のセルに使います。オフの場合は NoData となります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>CRS of tiles that have none</source>
      <translation>CRS のないタイルの CRS</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>For rasters such as ASCII grids. GSI's files name their own.</source>
      <translation>ASCII グリッドなどのラスタに使います。国土地理院のファイルには CRS の記載があります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>A GeoTIFF of elevations in metres.</source>
      <translation>標高 (m) の GeoTIFF です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_dem.py" />
      <source>Choose either a file or a folder.</source>
      <translation>ファイルかフォルダのどちらか一方を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Reads the ground, slips, water table, strata and loads of a section from a table (CSV or xlsx) or a DXF drawing, and makes the layers that the analyses take.</source>
      <translation>表（CSV、xlsx）または DXF 図面から、断面の地表、すべり面、地下水位、地層、荷重を読み込み、解析に使うレイヤを作ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>A table has a column “chainage” and a column for each line: ground, slip, water, stratum 2 and so on. Or it has a row for each vertex, with the columns line, chainage and elevation, and optionally name, gamma, c and phi. A column “section” tells several sections apart. Japanese headings work too.</source>
      <translation>表には「追加距離」の列と、線ごとの列（地盤高、すべり面、地下水位、地層2 など）を設けます。または頂点ごとに 1 行とし、種別、追加距離、標高の列と、必要に応じて名称、単位体積重量、粘着力、内部摩擦角の列を設けます。複数の断面は「断面」の列で区別します。英語の見出しも使えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>In a drawing, x is chainage, y is elevation, and a layer's name says what its lines are. Separate pieces are joined, and a slip drawn as an arc or a circle stays a circle. Check the length and the elevations in the log: a drawing does not always state its unit, its scales or its datum.</source>
      <translation>図面では x が追加距離、y が標高で、線の種類は画層名で判断します。分かれた線分はつなぎ、円弧や円で描いたすべり面は円のまま扱います。図面には単位、縮尺、基準標高の情報がないこともあるため、ログで長さと標高を確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>A SIMA survey gives the ground of each route, or of its points if they lie along one line. LandXML gives a section for each profile and each cross section.</source>
      <translation>SIMA の測量データからは、各路線の地表面、または点が 1 本の線に並ぶ場合はその地表面を読み込みます。LandXML からは、縦断と横断ごとに断面を読み込みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>With profile lines, chainage 0 is at a line's first vertex. Without them, the section lies on a local axis that is not on the map.</source>
      <translation>測線を指定すると、その最初の頂点が追加距離 0 になります。指定しない場合、断面は地図と関係のないローカル座標に置かれます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Layers, columns or lines, separated by commas; * stands for any text. If empty, usual English and Japanese names are recognised.</source>
      <translation>画層、列、線の名前をカンマで区切ります。* は任意の文字列です。空欄の場合は、一般的な日本語と英語の名前を認識します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>For a drawing at paper size: 500 for 1:500. For full size, 1.</source>
      <translation>用紙サイズで描いた図面で、1:500 なら 500 です。実寸なら 1 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Added after scaling, for a drawing whose origin is not the section's.</source>
      <translation>縮尺の換算後に加算します。図面の原点が断面の原点と異なる場合に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Lines with Z, joined to the sections by section_id.</source>
      <translation>Z 値を持つ線で、section_id で断面と結び付きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Section file</source>
      <translation>断面ファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>A table, a DXF drawing, a SIMA survey or LandXML.</source>
      <translation>表、DXF 図面、SIMA 測量データ、または LandXML です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Profile lines</source>
      <translation>測線</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Where the sections lie on the map. Several are matched to the file's by id.</source>
      <translation>地図上の断面の位置です。複数ある場合は、ID でファイルの断面と対応させます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Field that names each section</source>
      <translation>断面名のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>If empty, the lines' section_id is used.</source>
      <translation>空欄の場合は、測線の section_id を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Chainage starts at the line's last vertex</source>
      <translation>測線の最後の頂点を追加距離の起点にする</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>For a profile line that was drawn the other way.</source>
      <translation>測線を逆向きに描いた場合に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Name of the ground</source>
      <translation>地表線の名前</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Names of the slips</source>
      <translation>すべり面の名前</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Name of the water table</source>
      <translation>地下水位線の名前</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Names of the strata</source>
      <translation>地層の名前</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Table of soils</source>
      <translation>土質定数表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>A row for each stratum, with its name or order, gamma, c and phi.</source>
      <translation>地層ごとに 1 行で、名称または順序と、単位体積重量、粘着力、内部摩擦角を記入します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Horizontal scale, 1 to</source>
      <translation>横の縮尺の分母</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Vertical scale, 1 to</source>
      <translation>縦の縮尺の分母</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Chainage offset (m)</source>
      <translation>追加距離のオフセット (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>Elevation offset (m)</source>
      <translation>標高のオフセット (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>The ground profiles, as lines with Z.</source>
      <translation>Z 値付きの線で表した地表面の断面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>The ground starts at chainage {start:g} m, which the analyses count as 0.</source>
      <translation>地表線は追加距離 {start:g} m から始まります。解析ではこの点を 0 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>ground “{name}”, {length:.2f} m long, from {low:.2f} to {high:.2f} m; slips: {slips}; water: {water}; strata from the top: {strata}</source>
      <translation>地表線「{name}」、長さ {length:.2f} m、標高 {low:.2f}～{high:.2f} m、すべり面: {slips}、地下水位: {water}、地層（上から）: {strata}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_section.py" />
      <source>The file has lines for the output “{name}”, which was skipped.</source>
      <translation>ファイルには出力「{name}」に当たる線がありますが、この出力は省略されました。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Reads a USGS ShakeMap grid.xml into a raster of PGA, and K-NET or KiK-net records (ASCII or CSV) into station points. Both come out in gal, ready for the seismic algorithms. Zip and tar.gz downloads need no unpacking.</source>
      <translation>USGS ShakeMap の grid.xml を PGA のラスタに、K-NET・KiK-net の記録（ASCII または CSV）を観測点のポイントに変換します。どちらも gal 単位で、地震時のアルゴリズムにそのまま使えます。zip や tar.gz は展開不要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>A station's pga is the larger of its two horizontal peaks at the surface, pga_ns and pga_ew. Vertical and borehole sensors are not used. A damaged record gets a row whose status and message say so.</source>
      <translation>観測点の pga は、地表の水平 2 成分の最大値 pga_ns と pga_ew の大きい方です。上下動と地中のセンサは使いません。壊れた記録は、その旨を status と message に記した行になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>It also reads a CSV or xlsx table with columns for longitude, latitude and PGA, or the PGA of each component.</source>
      <translation>経度、緯度、および PGA（または成分ごとの PGA）の列をもつ CSV や xlsx の表も読み込めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Magnitude</source>
      <translation>マグニチュード</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Shaking file</source>
      <translation>地震動のファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>A grid.xml, a record, an archive of records, or a table of stations.</source>
      <translation>grid.xml、強震記録、記録のアーカイブ、または観測点の表です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>The records of one earthquake. Subfolders and archives in it are read too.</source>
      <translation>1 つの地震の記録です。サブフォルダとアーカイブも読み込みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Unit of PGA in a table</source>
      <translation>表の PGA の単位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Used only where a table of stations does not name its unit.</source>
      <translation>観測点の表に単位が書かれていない場合だけ使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>PGA stations</source>
      <translation>PGA 観測点</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>Written for records and tables.</source>
      <translation>記録と表の場合に出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>PGA raster</source>
      <translation>PGA ラスタ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>A GeoTIFF in gal, written for a ShakeMap.</source>
      <translation>ShakeMap の場合に出力する、gal 単位の GeoTIFF です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>A ShakeMap becomes a raster. Set “PGA raster” (RASTER_OUTPUT).</source>
      <translation>ShakeMap はラスタになります。「PGA ラスタ」(RASTER_OUTPUT) を設定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/import_shaking.py" />
      <source>The input holds stations and no ShakeMap grid. Choose a grid.xml, or set “PGA stations” (OUTPUT).</source>
      <translation>入力には観測点があり、ShakeMap のグリッドはありません。grid.xml を選ぶか、「PGA 観測点」(OUTPUT) を設定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>Sheet</source>
      <translation>シート</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>The sheet of a workbook. If empty, it is found by its headings.</source>
      <translation>ブックのシートです。空欄の場合は見出しから探します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>Encoding</source>
      <translation>文字コード</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>Such as CP932 or CP1252. Needed only if a warning says that it is not certain.</source>
      <translation>CP932 や CP1252 などです。文字コードが確実でないという警告が出た場合だけ指定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>Unit of the file</source>
      <translation>ファイルの単位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>A unit in a table's heading or cell outranks this. Results are in metres.</source>
      <translation>表の見出しやセルに単位があれば、そちらを優先します。結果は m 単位です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/parameters.py" />
      <source>As the file states, else metres</source>
      <translation>ファイルの指定に従う（なければ m）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/placement.py" />
      <source>The file has one section with no name, and there are {count} profile lines. Select one line, and tick “Selected features only”.</source>
      <translation>ファイルには名前のない断面が 1 つあり、測線は {count} 本あります。測線を 1 本選択し、「選択した地物のみ」にチェックを入れてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/placement.py" />
      <source>{count} profile lines have the id {id}, and one is needed. Choose the field that holds the sections' names.</source>
      <translation>ID が {id} の測線が {count} 本ありますが、必要なのは 1 本です。断面名の入ったフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/placement.py" />
      <source>The ground runs from chainage {start:.1f} to {end:.1f} m, past the ends of its profile line of {length:.1f} m, which is continued straight. Check the unit and the chainage offset.</source>
      <translation>地表線は追加距離 {start:.1f}～{end:.1f} m にわたり、長さ {length:.1f} m の測線の端を越えるため、測線を直線で延長します。単位と追加距離のオフセットを確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/exchange/placement.py" />
      <source>{path} cannot hold a local axis. Save as GeoPackage or Shapefile, or give profile lines.</source>
      <translation>{path} にはローカル座標を保存できません。GeoPackage かシェープファイルで保存するか、測線を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Lines and boreholes → back analysis → seismic check</source>
      <translation>測線とボーリング孔 → 逆算 → 地震時の検討</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Builds a section along each line, draws its water table and slip from the boreholes, back-analyses c and φ, and checks the slip under the shaking by φp.</source>
      <translation>各測線に沿って断面を作成し、ボーリング孔から地下水位とすべり面を描き、c と φ を逆算して、地震時の安定を φp 法で検討します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Both the back analysis and the check start from F0, the factor before the earthquake. A slide with an F0 of 1 or less has no reserve, and its ky is 0.</source>
      <translation>逆算と検討はどちらも地震前の安全率 F0 に基づきます。F0 が 1 以下の地すべりには余裕がなく、ky は 0 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Lines and boreholes → back analysis → anchors</source>
      <translation>測線とボーリング → 逆算 → アンカー工</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Builds a section along each line, draws its water table and slip from the boreholes, back-analyses φ with c given or taken from the thickness, and sizes rows of anchors to the planned factor.</source>
      <translation>各測線に沿って断面を作成し、ボーリングから地下水位とすべり面を描き、c を指定値または層厚から定めて φ を逆算し、計画安全率に合わせてアンカー工を設計します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Inventory and ShakeMap → hazard map</source>
      <translation>地すべり分布と ShakeMap → ハザードマップ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Reads the PGA and the magnitude from a ShakeMap grid.xml, and screens every outline of the inventory by φp. This ranks slides for survey; it is not design.</source>
      <translation>ShakeMap の grid.xml から PGA とマグニチュードを読み込み、すべての地すべりの輪郭を φp 法でスクリーニングします。調査の優先順位を付けるためのもので、設計には使えません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>The static factor before the earthquake. If not set, it is 1.</source>
      <translation>地震前の常時安全率です。未設定の場合は 1 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>The ShakeMap's grid.xml, or a zip that holds it.</source>
      <translation>ShakeMap の grid.xml、またはそれを含む zip です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>If not set, the field collar is used where the boreholes have it.</source>
      <translation>未設定の場合、ボーリング孔にフィールド collar があればそれを使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Metres below the collar; NULL if dry. If not set, the field water_dep is used. Without either, the slope is analysed dry.</source>
      <translation>孔口からの深度（m）です。水位なしは NULL とします。未設定の場合はフィールド water_dep を使います。どちらもなければ地下水なしで解析します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>At the slide, in the unit of PGA.</source>
      <translation>地すべり地点の値を、PGA の単位で指定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>They are spread evenly from the first row to the last.</source>
      <translation>最初の段から最後の段まで等間隔に配置します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>{parameter} is not set, so the field {field} is used.</source>
      <translation>{parameter} が未設定のため、フィールド {field} を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>No water is used: the slope is analysed dry. Choose the water depth field.</source>
      <translation>地下水位を使わず、地下水なしで解析します。水位深度のフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>Models</source>
      <translation>モデル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/models.py" />
      <source>To adapt it, right-click it in the toolbox and open it in the Model Designer.</source>
      <translation>変更するには、ツールボックスで右クリックしてモデルデザイナーで開いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Without them, the critical circle that touches the base of each stratum is found.</source>
      <translation>指定しない場合は、各地層の底面に接する臨界円を探索します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>If not set, the field {field} of the slip is used, or else that of each stratum.</source>
      <translation>未設定の場合は、すべり面の {field} フィールド、それもなければ各地層の同じフィールドを使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of tan φ</source>
      <translation>tan φ の標準偏差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>In place of that of φ: tan φ is then the random variable.</source>
      <translation>φ の標準偏差の代わりに指定すると、tan φ が確率変数になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of γ (kN/m³)</source>
      <translation>γ の標準偏差 (kN/m³)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>If not set, each stratum's field gamma_sd is used. γsat moves with γ.</source>
      <translation>未設定の場合は、各地層の gamma_sd フィールドを使います。γsat は γ と連動します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of each load (kPa)</source>
      <translation>各荷重の標準偏差 (kPa)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>If not set, each load's field q_sd is used.</source>
      <translation>未設定の場合は、各荷重の q_sd フィールドを使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of ru</source>
      <translation>ru の標準偏差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>For sections with no water table.</source>
      <translation>地下水位のない断面に適用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of the water level (m)</source>
      <translation>地下水位の標準偏差 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>The whole line moves up or down, normally distributed, and stops at the ground.</source>
      <translation>水位線全体が正規分布に従って上下します。地表面より上には上がりません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Standard deviation of kh</source>
      <translation>kh の標準偏差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>A draw below zero is set to zero.</source>
      <translation>負の値は 0 に置き換えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Lognormal for these alone</source>
      <translation>対数正規分布とする変数</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Other correlations</source>
      <translation>その他の相関</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Of every variable but the water level. An impossible draw, such as a negative c, is set to the nearest possible value. The fields c_dist, phi_dist, gamma_dist and q_dist (normal or lognormal) override it for one stratum or load.</source>
      <translation>地下水位以外のすべての変数に適用します。負の c などのあり得ない値は、取り得る最も近い値に置き換えます。c_dist、phi_dist、gamma_dist、q_dist フィールド（normal または lognormal）で、地層や荷重ごとに変更できます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>These are lognormal although the distribution is normal.</source>
      <translation>確率分布が正規分布でも、ここで選んだ変数は対数正規分布とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Correlation of c and φ</source>
      <translation>c と φ の相関係数</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Within each stratum; often negative. If not set, each stratum's field c_phi_corr is used, or else 0.</source>
      <translation>各地層内の相関で、多くの場合は負です。未設定の場合は各地層の c_phi_corr フィールド、それもなければ 0 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Rows of two variables and their correlation. The variables are c, phi, gamma, q, ru, water and kh, with a number for one stratum or load: c1, c2, 0.5. Without numbers, gamma, phi pairs them within each stratum, and c, c pairs all strata.</source>
      <translation>2 つの変数とその相関係数を各行に入力します。変数は c、phi、gamma、q、ru、water、kh で、c1, c2, 0.5 のように番号で地層や荷重を指定します。番号がない場合、gamma, phi は各地層内の相関、c, c はすべての地層間の相関を表します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>It applies only if no slips are given.</source>
      <translation>すべり面を指定しない場合にだけ適用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>The fast method moves its samples to where the failures are, and weights them. Plain Monte Carlo is the check, and needs about 1,600 / Pf samples.</source>
      <translation>高速法は破壊が生じる領域にサンプルを集め、重みを付けて評価します。単純モンテカルロ法は検証用で、約 1,600 / Pf 個のサンプルが必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>Sampling stops here: 0.025 gives Pf to about 5%. With 0, all samples are drawn.</source>
      <translation>この値に達するとサンプリングを終了します。0.025 で Pf の精度は約 5% です。0 の場合は最大サンプル数まで続けます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>For each slip, from 1,000 to 10,000,000.</source>
      <translation>すべり面 1 つあたりの数で、1,000～10,000,000 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/parameters.py" />
      <source>The same seed and inputs give the same results.</source>
      <translation>シードと入力が同じなら、同じ結果になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>Finds the probability Pf that F is 1 or less, for each slip and for each section as a system that fails if any of its slips does. With no slips, it finds the critical circle that touches the base of each stratum.</source>
      <translation>安全率が 1 以下となる確率 Pf を、すべり面ごと、および、いずれかのすべり面が破壊すれば破壊とするシステムとしての断面ごとに求めます。すべり面を指定しない場合は、各地層の底面に接する臨界円を探索します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>The usual inputs are the means. Type their standard deviations, or give the strata the fields c_sd, phi_sd (or tanphi_sd) and gamma_sd. Each stratum's values vary on their own, and the slips of a section share them.</source>
      <translation>通常の入力値を平均値とします。標準偏差を入力するか、地層に c_sd、phi_sd（または tanphi_sd）、gamma_sd フィールドを設けてください。各地層の値は独立にばらつき、同じ断面のすべり面はそれを共有します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>Results: pf, from 0 to 1, with its 95% interval pf_low to pf_high; beta = −Φ⁻¹(Pf); beta_ln, the index if F is lognormal; fs, the central F; importance, the variables that matter most; and the section's pf_system beside pf_sum, the plain sum that ignores that slips fail together.</source>
      <translation>結果: pf（0～1）とその 95% 信頼区間 pf_low～pf_high、beta = −Φ⁻¹(Pf)、安全率を対数正規分布とみなした指標 beta_ln、中央安全率 fs、寄与の大きい変数 importance、断面全体の pf_system、およびすべり面間の相関を無視した単純和 pf_sum。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>A sample that the method cannot solve counts as a failure. The field unsolved has their number, and the message says how much of Pf they make up.</source>
      <translation>解が得られないサンプルは破壊として数えます。その個数は unsolved フィールドに、Pf に占める割合はメッセージに示します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>Probabilities of failure</source>
      <translation>破壊確率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>Probabilities of the sections</source>
      <translation>断面の破壊確率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/probability_of_failure.py" />
      <source>Each section as a system of its slips.</source>
      <translation>すべり面のシステムとしての各断面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Follows the probability of failure Pf of each section through a storm. Rain raises the saturation of the surface layer, which lowers its cohesion and raises its weight. The cohesion given is the peak value, and the unit weight is that before the rain. The water table does not rise, so this suits shallow slides.</source>
      <translation>降雨中の各断面の破壊確率 Pf の推移を求めます。降雨で表層の飽和度が上がると、粘着力が低下し、重量が増加します。入力する粘着力はピーク値、単位体積重量は降雨前の値です。地下水位は上昇させないため、表層崩壊に適しています。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The rain table has a column of times or elapsed hours, and one of rain in mm for the step that ends at that time. Add a column section_id for one gauge a section. JMA's CSV and the .dat of 水文水質データベース are read as they are downloaded.</source>
      <translation>雨量の表には、時刻または経過時間の列と、その時刻までの 1 ステップの雨量 (mm) の列が必要です。断面ごとに観測所を分ける場合は、列 section_id を追加してください。気象庁の CSV と水文水質データベースの .dat は、ダウンロードしたまま読み込めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The result has a row for each section and time, and plays in the Temporal Controller: saturation, cohesion, fs, pf (0 to 1), and pf_rate in percentage points an hour. The second output has each section's peak rate and first alarm.</source>
      <translation>結果は断面と時刻ごとに 1 行で、時系列コントローラで再生できます。saturation、cohesion、fs、pf（0～1）と、1 時間あたりのパーセントポイントで表した pf_rate が入ります。2 つ目の出力には、各断面の最大上昇速度と最初の警報が入ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Scatter, slips and sampling are as in “Probability of failure”.</source>
      <translation>ばらつき、すべり面、サンプリングの扱いは「破壊確率」と同じです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Alarm on the rise of Pf (points an hour)</source>
      <translation>Pf の上昇速度の警報値（ポイント/時）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>8 means that Pf rises by 0.08 in an hour, as from 0.10 to 0.18.</source>
      <translation>8 は、0.10 から 0.18 のように Pf が 1 時間に 0.08 上昇することを意味します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Window of the rate (h)</source>
      <translation>上昇速度を求める時間幅 (h)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The rise is taken over this many hours, or over the step if that is longer, so that the alarm does not depend on the logger's interval. 0 takes each step.</source>
      <translation>警報が記録間隔に左右されないよう、この時間幅（時間間隔のほうが長ければその間隔）で上昇速度を求めます。0 の場合は時間間隔ごとに求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Sections through the storm</source>
      <translation>降雨中の断面の推移</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>A row for each section and time.</source>
      <translation>断面と時刻ごとに 1 行です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Peak rates and alarms</source>
      <translation>最大上昇速度と警報</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Each section with its peak rate and the first time that it passes the alarm.</source>
      <translation>各断面の最大上昇速度と、最初に警報値に達した時刻です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>{name} has no default. Type it, or take it from a field.</source>
      <translation>{name} に既定値はありません。入力するか、フィールドから取得してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>In the rain table, {field} {ids} matches no section. Correct the ids.</source>
      <translation>雨量表の {field} {ids} に一致する断面がありません。ID を修正してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The result would have {rows:,} rows, and the limit is {limit:,}. Use fewer sections, a shorter record or longer steps.</source>
      <translation>結果が {rows:,} 行になり、上限の {limit:,} 行を超えます。断面を減らすか、期間を短くするか、時間間隔を長くしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The rain table has no rows with {field} {id}. Add them.</source>
      <translation>雨量表に {field} が {id} の行がありません。追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Time of hour 0</source>
      <translation>経過時間 0 の日時</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Rain table</source>
      <translation>雨量表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>A layer, CSV or xlsx with times (or elapsed hours) and rain in mm, at any step; up to 100,000 rows a gauge. For several gauges, add a column section_id, or a column gauge to both the table and the sections, or head a column with each id.</source>
      <translation>日時（または経過時間）と雨量 (mm) を持つレイヤ、CSV または xlsx です。時間間隔は任意で、1 観測所あたり 100,000 行までです。観測所が複数ある場合は、section_id 列を加えるか、表と断面の両方に gauge 列を加えるか、各断面の ID を見出しとする列を並べます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Gauge</source>
      <translation>雨量観測所</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The station to use from a table of several, for sections with no field gauge.</source>
      <translation>複数の観測所を含む表から使う観測所です。フィールド gauge のない断面に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Time column</source>
      <translation>時刻の列</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Needed only if it has no usual heading, such as time, date, hours or 日時.</source>
      <translation>見出しが time、date、hours、日時などの一般的なものでない場合にだけ指定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Rain column</source>
      <translation>雨量の列</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Needed only if it has no usual heading, such as rain, precipitation or 雨量.</source>
      <translation>見出しが rain、precipitation、雨量などの一般的なものでない場合にだけ指定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Gaps in the rain table</source>
      <translation>雨量表の欠測の扱い</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>A gap is a missing value, or a step over 1.5 times as long as those around it.</source>
      <translation>欠測とは、値がないこと、または時間間隔が前後の 1.5 倍を超えることです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Places elapsed hours on the map's clock. If not set, it is 2000-01-01 00:00.</source>
      <translation>経過時間を地図上の日時に対応させます。未設定の場合は 2000-01-01 00:00 です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Encoding of the table</source>
      <translation>表の文字コード</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Such as cp932 or cp1252. Needed only if the text of a file is misread.</source>
      <translation>cp932、cp1252 など。ファイルが文字化けする場合にだけ指定します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Of the surface layer; required. For a void ratio e it is 100 e / (1 + e).</source>
      <translation>表層の値で、必須です。間隙比 e からは 100 e / (1 + e) で求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Of the surface layer when the record starts; required.</source>
      <translation>記録開始時の表層の値で、必須です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>The soil that rain wets, measured vertically. If not set, it is the greatest thickness of the top stratum above the slips.</source>
      <translation>降雨で湿潤する土の鉛直方向の厚さです。未設定の場合は、すべり面より上にある最上層の最大厚さです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>From 0 to 1. The rest runs off, as does all rain on a saturated layer.</source>
      <translation>0～1 で指定します。残りは表面流出し、表層が飽和した後の降雨もすべて流出します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Half of the water gained drains in this time. If not set, or 0, none drains.</source>
      <translation>増えた水分の半分がこの時間で排水されます。未設定または 0 の場合は排水しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Cohesion falls by 1.8% for each point above it. If not set, it is 128.8 − 100 e.</source>
      <translation>これを 1 ポイント超えるごとに粘着力が 1.8% 低下します。未設定の場合は 128.8 − 100 e です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Standard deviation of c / cmax</source>
      <translation>c / cmax の標準偏差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/rainfall.py" />
      <source>Normal scatter of the surface layer's share of its peak cohesion, at all times.</source>
      <translation>表層の粘着力のピーク値に対する比のばらつき（正規分布）で、すべての時刻に適用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/scatter.py" />
      <source>The correlation of {first} and {second} was not used: they are not both random on any section.</source>
      <translation>{first} と {second} がともに確率変数である断面がないため、この相関は使用しませんでした。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/scatter.py" />
      <source>{name} is “{value}”. Enter normal or lognormal.</source>
      <translation>{name} が「{value}」です。normal または lognormal を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/scatter.py" />
      <source>Nothing is random: no standard deviation is given. Type COHESION_SD, PHI_SD or another, or add a field c_sd, phi_sd or gamma_sd to the strata.</source>
      <translation>標準偏差が指定されていないため、確率変数がありません。COHESION_SD、PHI_SD などを入力するか、地層に c_sd、phi_sd、gamma_sd フィールドを追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/scatter.py" />
      <source>Row {row} of the correlations needs two variables and a number, such as c1, c2, 0.5.</source>
      <translation>相関の {row} 行目には、c1, c2, 0.5 のように 2 つの変数と数値が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/scatter.py" />
      <source>Both φ and tan φ have a standard deviation. Give only one of them.</source>
      <translation>φ と tan φ の両方に標準偏差があります。どちらか一方だけを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/storm_results.py" />
      <source>This computer's clock skips {time} for summer time, so the map shows the next time that it has. The field hours and the results are not affected.</source>
      <translation>このコンピュータの時計では夏時間のため {time} が存在しないので、地図には次の時刻を表示します。hours フィールドと計算結果には影響しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/reliability/styles.py" />
      <source>Peak rise</source>
      <translation>最大上昇速度</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>Projects nearby boreholes onto each section, and draws the water table and the slip surface through their readings. Choose the water field, the slip field or both.</source>
      <translation>近くのボーリング孔を各断面に投影し、その測定値を通る地下水位線とすべり面を描きます。水位フィールド、すべり面フィールドの一方または両方を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>The water table runs straight from borehole to borehole, keeps the depth of the outer ones beyond them, and is never above the ground. A confined line is the same, but may stand above the ground.</source>
      <translation>地下水位はボーリング間を直線で結び、両端より外では端の孔の深度を保ち、地表より上には出ません。被圧水頭線も同様ですが、地表より上に出ることができます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>The slip is a smooth curve from the crown to the toe through the slip depths. Give the chainage of both, as seen in the field. Look at the report before you use the lines: between boreholes they are an interpolation.</source>
      <translation>すべり面は、頭部から末端まで各孔のすべり面深度を通る滑らかな曲線です。現地で確認した頭部と末端の追加距離を指定してください。孔と孔の間は補間なので、使う前に計算書で確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>Distance along the section. If not set, that end of the section is used.</source>
      <translation>断面に沿った距離です。未設定の場合は、その側の断面の端とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>Sections with boreholes</source>
      <translation>ボーリング孔を投影した断面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>The sections, with the number of boreholes near each and a status.</source>
      <translation>近くのボーリング孔の数と計算状況を付けた断面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>One line for each section.</source>
      <translation>断面ごとに 1 本の線です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/borehole_surfaces.py" />
      <source>Choose the water depth field, the slip depth field or both.</source>
      <translation>水位深度フィールド、すべり面深度フィールドの一方または両方を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Build sections</source>
      <translation>断面の作成</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Drapes lines over a DEM to make the ground profiles that the analyses need. A line may bend, and may run uphill or downhill. Draw it well past the crown and the toe.</source>
      <translation>測線を DEM に重ね、解析に使う地表面の断面を作ります。測線は折れ線でもよく、山側・谷側のどちらから描いても構いません。頭部と末端より十分外側まで描いてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Elevations are interpolated bilinearly. Chainage is true distance on the ground from the line's first vertex, in any CRS.</source>
      <translation>標高は双線形補間で求めます。追加距離は、CRS によらず、測線の始点からの地上の実距離です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>With the rasters of “Slip surface in three dimensions”, each line comes with its slip and its water, and parallel sections agree with each other.</source>
      <translation>「三次元すべり面の作成」のラスタを指定すると、各測線にすべり面と地下水位が付き、平行な断面どうしが整合します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>A line that leaves the DEM or crosses NoData gets no geometry, and its status and message say where. Gaps are never bridged.</source>
      <translation>DEM の範囲外に出る測線や NoData を横切る測線はジオメトリなしで出力し、その位置を status と message に示します。欠損を補間することはありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>One line for each section, in any CRS.</source>
      <translation>断面ごとに 1 本の線です。CRS は問いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Spacing of the vertices (m)</source>
      <translation>頂点の間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>If not set, one cell of the DEM. A fine spacing does not slow the analyses.</source>
      <translation>未設定の場合は DEM の 1 セルです。間隔を細かくしても解析は遅くなりません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Elevations in metres. Each line gets a slip for each mass that it crosses.</source>
      <translation>標高 (m) です。各測線に、横切る移動土塊ごとのすべり面が付きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Elevations in metres.</source>
      <translation>標高 (m) です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Spacing of parallel sections (m)</source>
      <translation>平行な断面の間隔 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>If set, each line gets neighbours. Line A's are named A+20 to its left, and A-20 to its right.</source>
      <translation>設定すると、各測線の両側に断面を追加します。測線 A では、左側が A+20、右側が A-20 という名前になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Parallel sections to each side</source>
      <translation>片側あたりの平行な断面の数</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>If not set, as many as cross the slide of the slip raster.</source>
      <translation>未設定の場合は、すべり面ラスタの地すべりを横切る数だけ作成します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Made only from a slip raster.</source>
      <translation>すべり面ラスタがある場合にだけ作成します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Made only from a water raster.</source>
      <translation>水位ラスタがある場合にだけ作成します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Parallel sections need PARALLEL_SPACING.</source>
      <translation>平行断面には PARALLEL_SPACING が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>Parallel sections need PARALLEL_COUNT, or SLIP_RASTER to count them by.</source>
      <translation>平行な断面には、PARALLEL_COUNT か、本数を決めるための SLIP_RASTER が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/build_sections.py" />
      <source>A parallel section would be named {id}, as another line is. Rename that line.</source>
      <translation>平行な断面の名前 {id} が他の測線と重複します。その測線の名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>Section {id} was not analysed as in the section editor: {differences}. To run its file as the editor does, use “{algorithm}”.</source>
      <translation>断面 {id} は、断面エディタと異なる条件で計算しました: {differences}。エディタと同じ条件で計算するには、「{algorithm}」を使ってください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>Analyse study</source>
      <translation>検討ファイルの一括計算</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>“{label}” is {used} here, and {stored} in the file</source>
      <translation>「{label}」が今回は {used}、ファイルでは {stored}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>“{label}” is in the file, and was not given</source>
      <translation>「{label}」がファイルにあるが未指定</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>not set</source>
      <translation>未設定</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>on</source>
      <translation>オン</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/editor_file.py" />
      <source>off</source>
      <translation>オフ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/ids.py" />
      <source>It becomes section_id. If empty, an existing section_id is kept, or else 1, 2, 3…</source>
      <translation>この値が section_id になります。未指定の場合は既存の section_id を、それもなければ 1、2、3… を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/ids.py" />
      <source>In the layer “{layer}”, the field {field} repeats {ids}. Give each feature its own value, or choose another field.</source>
      <translation>レイヤ「{layer}」のフィールド {field} で {ids} が重複しています。地物ごとに別の値にするか、別のフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/inputs.py" />
      <source>Where a section has strata, their unit weights replace the typed one.</source>
      <translation>地層のある断面では、入力した単位体積重量ではなく地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/inputs.py" />
      <source>This slip is not in the observed case, “{name}”. Empty its case_id to use it.</source>
      <translation>このすべり面は、観測時のケース「{name}」に属していません。使用するには case_id を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/inputs.py" />
      <source>The strength is missing: {name} has no default. Type it, or add a field {field} to the slips or the strata.</source>
      <translation>強度定数がありません。{name} に既定値はありません。入力するか、すべり面または地層にフィールド {field} を追加してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/inputs.py" />
      <source>A typed strength is used in place of the slip's back-analysed c or φ.</source>
      <translation>すべり面の逆算値 c または φ の代わりに、入力した強度を使っています。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/inputs.py" />
      <source>The options for Fellenius's methods do not apply to {method}.</source>
      <translation>簡便法のオプションは {method} には適用されません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>Sections from landslide outlines</source>
      <translation>地すべりの輪郭から断面を作成</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>Draws an axis from the crown of each outline to its toe, and estimates a slip and a water table under it. The axis runs straight down the middle, and bends where it must to stay inside.</source>
      <translation>各輪郭の頭部から末端へ主測線を引き、その下のすべり面と地下水位を推定します。主測線は中央を直線で通り、輪郭の内側に収めるために必要な所で曲がります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>These are the sections that “Screen landslides by φp” solves, as ordinary layers. They are guesses: refine them in the section editor before any design.</source>
      <translation>「φp 法による地すべりのスクリーニング」が計算する断面を、通常のレイヤとして出力します。推定にすぎないため、設計の前に断面エディタで修正してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>One line for each section that was built.</source>
      <translation>作成できた断面ごとに 1 本の線です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>The ground as lines with Z, from a little above the crown to below the toe.</source>
      <translation>頭部の少し上から末端の下までの地表面（Z 値付きの線）です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/landslide_sections.py" />
      <source>No water is given, so the water table is drawn on the slip. Dry ground is the least safe guess: give the share of the thickness under water.</source>
      <translation>地下水位が未指定のため、水位線をすべり面上に描きます。地下水なしは最も危険側の仮定です。層厚のうち地下水位以下の割合を入力してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_outputs.py" />
      <source>In the output, results take the place of the fields {names}.</source>
      <translation>出力では、フィールド {names} が結果で置き換えられます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_outputs.py" />
      <source>The layer “{layer}” changed during the run. Run it again.</source>
      <translation>実行中にレイヤ「{layer}」が変更されました。もう一度実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>Landslide outlines</source>
      <translation>地すべりの輪郭</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>Polygons, or lines round each slide, in any CRS. Of a multipart outline the largest part is analysed.</source>
      <translation>ポリゴン、または地すべりを囲む線です。CRS は任意です。マルチパートの輪郭は最大の部分を解析します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>The greatest vertical thickness. Where it is not set, the depth rule is used.</source>
      <translation>鉛直方向の最大層厚です。未設定の場合は深さの推定方法を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>The rules by area are from the volumes of Larsen and others (2010), and are good to a factor of two or three. The other two need the ratio.</source>
      <translation>面積による方法は Larsen ほか (2010) の体積式によるもので、誤差は 2～3 倍程度です。他の 2 つには比が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>For those two rules alone: 0.1 makes a slide 100 m wide or long 10 m deep.</source>
      <translation>この 2 つの方法でのみ使います。0.1 なら、幅または長さ 100 m の地すべりの深さは 10 m です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>Lines that replace the automatic axis, drawn either way. Each goes to the outline with its section_id, or if it has none to the one that it spans, and is cut to it.</source>
      <translation>自動の主測線の代わりに使う線で、向きは問いません。section_id が同じ輪郭、section_id がなければその線が縦断する輪郭に対応付け、輪郭で切り取ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>A parabola or an arc runs from crown to toe and is cut off by the ground. A slab follows the ground, and suits long, shallow slides.</source>
      <translation>放物線と円弧は頭部から末端までを結び、地表面で切られます。平板状は地表面に沿い、長く浅い地すべりに適します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>0 is dry and 1 is saturated to the ground. Dry is the least safe guess, so the run warns of it.</source>
      <translation>0 は地下水なし、1 は地表面まで飽和です。地下水なしは最も危険側の仮定のため、実行時に警告します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/outline_parameters.py" />
      <source>A shorter slide gets the status dem_too_coarse.</source>
      <translation>これより短い地すべりの status は dem_too_coarse になります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Ground profiles: lines with Z in metres and a section_id, as “Build sections” makes.</source>
      <translation>「断面の作成」で作る、Z 値（m）と section_id を持つ地表面の線です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Lines with Z along their section, joined to it by section_id. Five or more vertices on a circle are a circle. Ends near the ground are trimmed or extended to it.</source>
      <translation>断面に沿った Z 値付きの線で、section_id で断面と対応させます。5 点以上の頂点が円上にあれば円弧として扱います。地表面近くの端は、地表面まで切り詰めるか延長します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Corners and crossings that lie close together add a few more.</source>
      <translation>折れ点や交点が近接していると、少し増えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Lines with Z and section_id. Pore pressure is the depth below one times the unit weight of water, and water above the ground is a pond. With the field kind set to confined, a line gives pore pressure alone. With stratum, it acts only in the stratum of that order.</source>
      <translation>Z と section_id を持つ線です。間隙水圧は線からの深さに水の単位体積重量を掛けた値で、地表より上の水は湛水です。フィールド kind を confined にすると、間隙水圧だけを与えます。stratum を指定すると、その順序の地層にだけ作用します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The top of each stratum, with section_id, order (1 is uppermost), gamma, c and phi. Optional: name, gamma_sat, ru; c_rate and c_datum for a c that grows with depth; power_a, power_b and power_d for a curved strength; and bedrock.</source>
      <translation>各地層の上面で、section_id、order（1 が最上層）、gamma、c、phi を持ちます。任意：name、gamma_sat、ru、深さとともに増える c には c_rate と c_datum、曲線の強度には power_a、power_b、power_d、基盤岩には bedrock。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Loaded stretches of ground, with section_id and a vertical pressure q in kPa. With q_end, it varies to that at the line's last vertex.</source>
      <translation>地表の載荷区間で、section_id と鉛直圧力 q (kPa) を持ちます。q_end を与えると、線の最後の頂点でその値になるよう変化します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Points on the ground, with section_id, p in kN/m, and optionally tilt: degrees from straight down, towards rising chainage.</source>
      <translation>地表の点で、section_id、p (kN/m)、任意で tilt（鉛直下向きから追加距離の増える向きへの角度）を持ちます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Lines with Z from head to tail, with section_id, kind (anchor, nail, sheet or pile), spacing in m and capacity in kN an element. Optional: name, bond, bond_len, plate, bond_phi, diameter, action and effect.</source>
      <translation>頭部から先端へ向かう Z 付きの線で、section_id、kind（anchor、nail、sheet、pile）、spacing (m)、1 本あたりの capacity (kN) を持ちます。任意：name、bond、bond_len、plate、bond_phi、diameter、action、effect。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Lines with Z and section_id: the finished ground over a stretch. It cuts where it is below the ground, and fills above, with the fields gamma, c and phi.</source>
      <translation>Z と section_id をもつラインで、ある区間の計画地盤線です。地表面より下は切土、上は盛土となり、盛土にはフィールド gamma、c、phi を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Drained stretches, with section_id and the drawdown in m. With taper, it fades over that many metres past each end.</source>
      <translation>排水区間で、section_id と drawdown（水位低下量、m）をもちます。taper があれば、両端の外側でその長さ (m) をかけてすり付けます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>A table with case_id, and optionally section_id, name, base (the case that it builds on), kh, planned_fs and f0. Water, loads and works with a case_id belong to that case and to those built on it.</source>
      <translation>case_id と、必要に応じて section_id、name、base（基準ケース）、kh、planned_fs、f0 をもつ表です。case_id のある水位、荷重、対策工は、そのケースと、それを基にするケースに属します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Pore pressure over the weight of soil above, for sections with no water table.</source>
      <translation>土被り圧に対する間隙水圧の比です。地下水位線のない断面に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The slip starts at a vertical crack with no strength, where it is first this deep.</source>
      <translation>すべり面が最初にこの深さに達する位置に、強度のない鉛直な亀裂を設けます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>0 is dry and 1 is full. Water in the crack is never below the water table.</source>
      <translation>0 で水なし、1 で満水です。亀裂内の水位は地下水位を下回りません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>9.81 for fresh water; some guidelines round it to 9.8 or 10.</source>
      <translation>淡水は 9.81 です。基準によっては 9.8 や 10 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Boreholes to draw in the report</source>
      <translation>計算書に描くボーリング孔</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Points. Those near a section are projected onto it at right angles.</source>
      <translation>点のレイヤです。断面に近い孔を測線に直角に投影します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Boreholes further than this from the section's line are left out.</source>
      <translation>測線からこれより離れた孔は使いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>If not chosen, a field called “name” is used.</source>
      <translation>未指定の場合は、name というフィールドを使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>In metres. Without it, depths are measured from the ground.</source>
      <translation>単位は m です。指定しない場合、深度は地表面から測ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Metres below the collar; NULL if dry.</source>
      <translation>孔口からの深度（m）です。水位がなければ NULL とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Metres below the collar; NULL if the borehole did not meet the slip.</source>
      <translation>孔口からの深度（m）です。すべり面が確認されなければ NULL とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The water and slip fields hold</source>
      <translation>水位とすべり面のフィールドの値</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Choose elevations if the logs give levels and not depths.</source>
      <translation>柱状図の値が深度ではなく標高の場合は、標高を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The water readings are</source>
      <translation>水位の観測値の種類</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Choose a confined head for artesian water, or piezometers at the slip. It gives pore pressure on the slip, and is no pond.</source>
      <translation>自噴する地下水や、すべり面付近の間隙水圧計には被圧水頭を選びます。すべり面の間隙水圧だけを与え、湛水とはみなしません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>If not set, the slip's field c is used, or else the stratum at each base.</source>
      <translation>未設定の場合は、すべり面のフィールド c、それもなければ各底面の地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>If not set, the slip's field phi is used, or else the stratum at each base.</source>
      <translation>未設定の場合は、すべり面のフィールド phi、それもなければ各底面の地層の値を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Morgenstern-Price and Spencer balance forces and moments on any shape. Fellenius is the simple method of Japanese practice; modified Fellenius takes (W − u b) cos α. Bishop needs a circle.</source>
      <translation>Morgenstern-Price 法と Spencer 法は、任意の形状で力とモーメントのつり合いを満たします。簡便法は実務で広く使われる方法で、修正 Fellenius 法は (W − u b) cos α を用います。Bishop 法は円弧に限ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>For Morgenstern-Price: how the tilt of the side forces varies along the slip.</source>
      <translation>Morgenstern-Price 法で、スライス間力の傾きがすべり面に沿ってどう変わるかを定めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>On a circle, shaking and water drive by their moment about the centre, as in Japanese standards. Otherwise they are resolved along each base.</source>
      <translation>円弧では、日本の基準と同じく、地震力と水圧を中心まわりのモーメントで滑動力に入れます。オフの場合は各底面の方向に分解します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>A negative effective normal force is set to zero. Otherwise it counts as it is.</source>
      <translation>負の有効垂直力を 0 とします。オフの場合はそのまま計上します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>A horizontal force of kh times the weight of soil, at its centroid, towards the toe.</source>
      <translation>土の重量の kh 倍の水平力を、その重心に末端向きに作用させます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The factor that the works must reach, usually 1.10 to 1.20. It sets the restraint.</source>
      <translation>対策工で達成すべき安全率で、通常 1.10～1.20 です。必要抑止力の計算に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>Slice table</source>
      <translation>スライス計算表</translation>
    </message>
    <message>
      <location filename="../../ui/processing/sections/parameters.py" />
      <source>The base of each slice, with its weight and forces.</source>
      <translation>各スライスの底面と、その重量および力です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/hazard_map.py" />
      <source>The class depends on depth or water</source>
      <translation>深さや地下水によって区分が変わる</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>PGA is given more than once ({names}). Keep one, and put the others under “Further scenarios”.</source>
      <translation>PGA が重複して指定されています ({names})。1 つだけ残し、ほかは「追加シナリオ」に指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>Typed ks</source>
      <translation>入力した ks</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>In the scenarios, “{text}” may be one number or two. Write numbers like 1000 or 0.3, and put a space after a comma between two.</source>
      <translation>シナリオの「{text}」は 1 つの数とも 2 つの数とも読めます。数は 1000 や 0.3 のように書き、区切りのカンマの後には空白を入れてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>The scenario “{item}” is neither a PGA nor a field of “{layer}”. Give numbers without units, or field names, separated by commas.</source>
      <translation>シナリオ「{item}」は PGA でも「{layer}」のフィールドでもありません。単位なしの数値またはフィールド名をカンマ区切りで指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>Give one magnitude for each of the {count} further scenarios, or none.</source>
      <translation>{count} 個の追加シナリオそれぞれにマグニチュードを 1 つずつ指定するか、空にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>A further scenario's raster cannot be loaded. Check its path.</source>
      <translation>追加シナリオのラスタを読み込めません。パスを確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/inputs.py" />
      <source>Stations left out for want of a position or a PGA: {count}.</source>
      <translation>位置または PGA がないため除外した観測点: {count} 点。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>The secant angle of the slip's strength. It comes before F0, c and φ.</source>
      <translation>すべり面強度のせん断抵抗角です。F0、c、φ より優先します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>If φp is not set, it is back-calculated from this. It comes before c and φ.</source>
      <translation>φp が未設定の場合、この値から逆算します。c と φ より優先します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>F0 is the factor</source>
      <translation>F0 の状態</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Choose the shaking for a slide that the first scenario set off.</source>
      <translation>最初のシナリオの地震で滑動した地すべりでは、地震時を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>At rest</source>
      <translation>常時</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>During the shaking</source>
      <translation>地震時</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Form of the method</source>
      <translation>計算方法</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>The slice-by-slice form gives each slice its own φp, from c and φ.</source>
      <translation>スライスごとの方法では、c と φ から各スライスの φp を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Average φp</source>
      <translation>平均 φp</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Slice by slice</source>
      <translation>スライスごと</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>0 is horizontal; a positive angle tilts the inertia force downward.</source>
      <translation>0 は水平です。正の角度では慣性力が下向きに傾きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Field that says which slides moved</source>
      <translation>滑動の有無のフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>1, true or yes for a slide that moved in this earthquake; 0, false or no for one that did not; NULL if not known. The report then has the ROC curve and the best φp threshold.</source>
      <translation>この地震で滑動した地すべりは 1、true、yes、滑動しなかったものは 0、false、no、不明は NULL とします。計算書に ROC 曲線と φp の最適しきい値が加わります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Peak ground acceleration</source>
      <translation>最大加速度 (PGA)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>A number or a field, in the unit of PGA. Give this, a raster or stations.</source>
      <translation>数値またはフィールドを、PGA の単位で指定します。これか、ラスタか、観測点のいずれかを指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>In any CRS. Its first band is sampled at the middle of each slide.</source>
      <translation>CRS は任意です。最初のバンドを各地すべりの中央で読み取ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Points. A slide takes its eight nearest, weighted by inverse distance squared.</source>
      <translation>点レイヤです。最寄りの 8 点を距離の 2 乗の逆数で重み付けします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>PGA field of the stations</source>
      <translation>観測点の PGA フィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>If empty, the field pga is used, which “Import shaking” writes.</source>
      <translation>空の場合は、「地震動のインポート」が書き出すフィールド pga を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Greatest distance to a station (m)</source>
      <translation>観測点までの最大距離 (m)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Stations further than this are not used. A slide with none gets no result.</source>
      <translation>これより遠い観測点は使いません。観測点がない地すべりは結果なしになります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Unit of PGA</source>
      <translation>PGA の単位</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>For every PGA given here. “Import shaking” writes gal, and results are in gal.</source>
      <translation>ここで指定するすべての PGA に適用します。「地震動のインポート」の出力と計算結果は gal です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>For the power law alone: ks = a (PGA/g)^b.</source>
      <translation>べき乗則 ks = a (PGA/g)^b の場合だけ使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Formula for ks</source>
      <translation>ks の算定式</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Noda and Uwabe take PGA/g up to 200 gal, and a third of its cube root above. The band of 27° to 33° was found with their formula.</source>
      <translation>野田・上部の式は、200 gal までは PGA/g、それを超えるとその立方根の 3 分の 1 とします。27°～33° の基準帯はこの式によるものです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Power law: a</source>
      <translation>べき乗則: a</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Power law: b</source>
      <translation>べき乗則: b</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Replaces the formula in the first scenario. Only displacement then needs a PGA.</source>
      <translation>最初のシナリオで算定式の代わりに使います。この場合、PGA は変位量にだけ必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Displacement model</source>
      <translation>変位量モデル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>A regression for Newmark displacement. It needs a strength: φp, F0, or c and φ.</source>
      <translation>ニューマーク法の変位量の回帰式です。強度（φp、F0、または c と φ）が必要です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>The moment magnitude, for the displacement models that need it.</source>
      <translation>モーメントマグニチュードです。これを必要とする変位量モデルで使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Further scenarios: PGA rasters</source>
      <translation>追加シナリオ: PGA ラスタ</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Further scenarios: PGA values or fields</source>
      <translation>追加シナリオ: PGA の値またはフィールド</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Numbers or field names, separated by commas: 200, 600, pga_500yr. Their results go in fields that end in _2, _3 and so on.</source>
      <translation>数値またはフィールド名をカンマ区切りで指定します（例: 200, 600, pga_500yr）。結果は末尾が _2、_3 などのフィールドに入ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>One scenario for each raster, numbered after the values and fields.</source>
      <translation>ラスタ 1 つが 1 シナリオです。番号は値とフィールドのシナリオの後に続きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>Further scenarios: magnitudes</source>
      <translation>追加シナリオ: マグニチュード</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/parameters.py" />
      <source>One for each further scenario, in order. If empty, they share the first one's.</source>
      <translation>追加シナリオの順に 1 つずつ指定します。空の場合は最初のシナリオと同じです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>Acceleration record</source>
      <translation>加速度記録</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>A K-NET or KiK-net record (ASCII or CSV), or a table of time and acceleration. An NS file brings the EW file beside it, and the two are turned to the slide's direction. Its peak serves as the PGA if no other is given.</source>
      <translation>K-NET・KiK-net の記録（ASCII または CSV）、または時刻と加速度の表です。NS のファイルを指定すると同じ場所の EW のファイルも読み込み、すべり方向に回転します。PGA の指定がなければ、記録の最大加速度を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>Scale of the record</source>
      <translation>記録の倍率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>Multiplies every acceleration of the record.</source>
      <translation>記録のすべての加速度に掛けます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>Clockwise, for a record of two components. If not set, it runs from the crown to the toe on the map.</source>
      <translation>時計回りの角度で、2 成分の記録に使います。未設定の場合は、地図上で頭部から末端へ向かう方向です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/record.py" />
      <source>SLIDE_AZIMUTH must be from 0° to 360°. Correct it.</source>
      <translation>SLIDE_AZIMUTH は 0°～360° にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Screen landslides by φp</source>
      <translation>φp 法による地すべりのスクリーニング</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Estimates a section for each outline, and finds the φp that it needs to withstand the shaking. This ranks slides for survey; it is not design.</source>
      <translation>輪郭ごとに断面を推定し、地震動に耐えるために必要な φp を求めます。調査の優先順位を付けるためのもので、設計ではありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Give the shaking as a PGA, a PGA raster, stations, or ks itself. With φp, F0, or c and φ, it also finds the seismic factor, the PGA that brings failure and the displacement.</source>
      <translation>地震動は PGA、PGA ラスタ、観測点、または ks で指定します。φp、F0、または c と φ を与えると、地震時安全率、破壊に至る PGA、変位量も求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>class compares the limiting φp with the band of 27° to 33°, in which slides moved in north-east Japan. A slope that needs more than the band just to stand is outside the calibration. Where class_min and class_max differ, the class depends on the guess of depth or water.</source>
      <translation>class は、極限 φp を東北地方で地すべりが滑動した 27°～33° の基準帯と比べた区分です。常時でも基準帯を超える φp が必要な斜面は適用範囲外です。class_min と class_max が異なる場合、区分は深さや地下水の仮定に左右されます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>phi_p_sat and class_sat are for saturated ground. Where no water is given, a slide that is below the band only if dry is not painted blue.</source>
      <translation>phi_p_sat と class_sat は飽和時の値です。地下水位が未指定の場合、地下水なしに限り基準帯を下回る地すべりは青で塗りません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Screened landslides</source>
      <translation>スクリーニング結果</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>The outlines with results.</source>
      <translation>結果を付けた輪郭です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>c and φ together are the strength where there is neither φp nor F0.</source>
      <translation>φp も F0 もない場合は、c と φ の組を強度とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>The limiting φp at which slides move. Calibrate it for your region if you can.</source>
      <translation>地すべりが滑動する極限 φp です。可能であれば対象地域で較正してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Band of φp: from (°)</source>
      <translation>φp の基準帯: 下限 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Band of φp: to (°)</source>
      <translation>φp の基準帯: 上限 (°)</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Plausible depth: times and divided by</source>
      <translation>深さの変動倍率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>For the range of each result. 1 says that the depth is known.</source>
      <translation>結果の幅を求めるために使います。深さが既知なら 1 にします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>Plausible share under water: plus and minus</source>
      <translation>地下水位以下の割合の変動幅（±）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/screen_landslides.py" />
      <source>For the range of each result, within 0 to 1. 0 says that the water is known, even where the ground is dry.</source>
      <translation>各結果の幅を求めるための値で、0～1 の範囲で使います。0 は、地下水なしの場合も含め、地下水位が既知であることを表します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>Kanno's φp method describes a slip's strength by one secant angle. phi_p_lim is the angle that it needs to withstand the shaking, and fs_lim its static factor at that angle. Slides that moved in earthquakes in north-east Japan gave 27° to 33°.</source>
      <translation>菅野の φp 法は、すべり面の強度を 1 つのせん断抵抗角で表します。phi_p_lim は地震動に耐えるのに必要な角度、fs_lim はその角度での常時安全率です。東北地方で地震により滑動した事例では 27°～33° でした。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>Give the shaking as a PGA, a PGA raster, stations, a record, or ks itself. Further scenarios, under the advanced parameters, run on the same slices.</source>
      <translation>地震動は、最大加速度、最大加速度のラスタ、観測点、加速度記録、または ks そのもので与えます。詳細パラメータで追加したシナリオも、同じスライスで計算します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>With a strength it also finds the static factor fs, the seismic factor fs_seis, the yield coefficient ky, the PGA that brings failure pga_fail, and Newmark displacement disp_cm with its 16th and 84th percentiles disp_lo and disp_hi.</source>
      <translation>強度を与えると、常時安全率 fs、地震時安全率 fs_seis、降伏震度 ky、破壊に至る PGA pga_fail、ニューマーク法の変位量 disp_cm とその 16・84 パーセンタイル disp_lo、disp_hi も求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>With a record it also slides a rigid block of that ky along the section: rec_pos as recorded, rec_neg reversed, and rec_cm the greater, in cm. Each case has its own ky, so works can be compared.</source>
      <translation>記録を指定すると、その ky をもつ剛体ブロックを断面方向に滑動させます。rec_pos は記録どおり、rec_neg は正負反転、rec_cm は大きいほうの変位量 (cm) です。ky はケースごとに求めるため、対策工を比較できます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>The strength is the first of these that a slip has: φp; F0; c and φ, typed or in its own fields; its field f0; the strata. The field strength says which. c and φ give Fellenius's factors; after a back analysis by another method, set F0 to the field f0 to keep that factor.</source>
      <translation>強度は、φp、F0、c と φ（入力値またはすべり面のフィールド）、フィールド f0、地層の順で最初にあるものを使い、フィールド strength に示します。c と φ からはFellenius 法の安全率を求めます。別の方法で逆算した後にその安全率を保つには、F0 にフィールド f0 を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>With φp or F0, and c or φ, it converts φp to the pair c_conv and phi_conv. phi_lim is the φ that the slip needs with its c.</source>
      <translation>φp または F0 と、c または φ を与えると、φp を c_conv と phi_conv の組に変換します。phi_lim は、その c に対して必要な φ です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/seismic_phi_p.py" />
      <source>Seismic check</source>
      <translation>地震時の検討</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/strengths.py" />
      <source>φp is given, so F0 is not used.</source>
      <translation>φp が指定されているため、F0 は使いません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/strengths.py" />
      <source>The kh of the case is not used: the shaking sets ks.</source>
      <translation>ケースの kh は使用しません。ks は地震動から決まります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/seismic/strengths.py" />
      <source>The back analysis of this slip found no c and φ ({status}).</source>
      <translation>このすべり面の逆算では c と φ が求まっていません ({status})。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>Runs the section editor's file as the editor does: every section, slip and case, with the method, water, kh and works that are saved in it. The file is not changed.</source>
      <translation>断面エディタのファイルを、エディタと同じ条件で計算します。保存されている解析法、水位、kh、対策工を使い、すべての断面、すべり面、検討ケースを計算します。ファイルは変更しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>The results have the fields of “Safety factor”. The report is one document to hand in: the cases compared, the plan, the basis of the strength, each case's section and calculation, the checks of anchors and piles, and the quantities.</source>
      <translation>結果のフィールドは「安全率の計算」と同じです。計算書は提出用の 1 つの文書で、検討ケースの比較、平面図、強度定数の根拠、各ケースの断面図と計算、アンカーと杭の照査、数量を含みます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>Study</source>
      <translation>検討ファイル</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>The section editor's GeoPackage, as it was last saved.</source>
      <translation>断面エディタの GeoPackage です。最後に保存した内容を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>The section_id of one section. Leave it empty for all.</source>
      <translation>1 つの断面の section_id です。すべての断面を対象とする場合は空欄にします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>DEM for the plan</source>
      <translation>平面図用の DEM</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>Only for the hillshade. If empty, the one that the study names is used.</source>
      <translation>陰影図にだけ使います。空欄の場合は、検討ファイルに記録された DEM を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>Safety factors</source>
      <translation>安全率</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>{path} has no section. Draw one in the section editor, and save it.</source>
      <translation>{path} に断面がありません。断面エディタで作成し、保存してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>The study has no section “{id}”. Leave “Section” empty, or give one of: {ids}.</source>
      <translation>検討ファイルに断面「{id}」はありません。「断面」を空欄にするか、次のいずれかを指定してください: {ids}。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/analyse_study.py" />
      <source>The plan has no relief. Give “DEM for the plan”.</source>
      <translation>平面図に陰影図がありません。「平面図用の DEM」を指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>Finds the circle or polyline with the lowest factor of safety in each section, or the one that needs the greatest restraint for the planned factor.</source>
      <translation>各断面で、安全率が最小の円弧または折れ線、あるいは計画安全率に対する必要抑止力が最大のすべり面を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>It needs no grid or starting surface. It tries every face, whichever way that faces, follows thin weak strata, and gives the same answer every time.</source>
      <translation>格子や初期すべり面は不要です。向きにかかわらずすべての法面を調べ、薄い弱層を追跡し、毎回同じ結果を返します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>The output is a layer of slips with the results of “Safety factor”; ky and restraint are those of that one surface. The field on_limit and the message say when the answer lies on a limit or at the end of the section.</source>
      <translation>出力は「安全率の計算」と同じ結果を持つすべり面のレイヤです。ky と restraint はそのすべり面についての値です。結果が制限値や断面の端にある場合は、フィールド on_limit とメッセージでお知らせします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>In soil without cohesion the critical surface is a thin skin. Set a minimum depth to find a slide of some size. Where it is a bearing failure at the edge of a load, the lowest slip of some size is found too, and its F is fs_deep.</source>
      <translation>粘着力のない土では、臨界すべり面は薄い表層になります。ある程度の規模のすべりを求めるには最小深さを設定します。荷重端の支持力破壊になる場合は、ある程度の規模で最小のすべり面も求め、その Fs を fs_deep に出力します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>Choose polylines where there is a weak seam or a sloping rock head.</source>
      <translation>弱層や傾斜した基盤面がある場合は折れ線を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>The surface that needs most restraint is usually deeper than the lowest F.</source>
      <translation>必要抑止力が最大のすべり面は、通常、安全率が最小のすべり面より深くなります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>Critical surfaces</source>
      <translation>臨界すべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>One slip for each section and case.</source>
      <translation>断面とケースごとに 1 本のすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>Deeper surfaces</source>
      <translation>深いすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/critical_surface.py" />
      <source>Beside each bearing failure at a load's edge, the lowest slip of some size.</source>
      <translation>荷重端の支持力破壊のそれぞれについて、ある程度の規模で安全率が最小のすべり面です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>Safety factor</source>
      <translation>安全率の計算</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>Finds the factor of safety of each slip surface by the method of slices, and the restraint that it needs to reach the planned factor.</source>
      <translation>分割法で各すべり面の安全率と、計画安全率に対する必要抑止力を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>c and φ have no default. Each comes from the value typed here, else from the slip's own field, else from the stratum at each slice's base. The field strength says which. The output of a back analysis can be used as it is.</source>
      <translation>c と φ に既定値はありません。ここで入力した値、すべり面のフィールド、各スライス底面の地層の順に採用し、どれを使ったかをフィールド strength に示します。逆算の出力はそのまま使えます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>Results: fs; lambda, the tilt of the side forces; ky, the seismic coefficient at which F is 1; and driving, resisting and restraint in kN/m, where restraint = Fp × driving − resisting. support is the force of the supports that the slip cuts, and verdict is ok where F reaches Fp, or else ng.</source>
      <translation>結果は、安全率 fs、スライス間力の傾き lambda、Fs が 1 となる水平震度 ky、および滑動力 driving、抵抗力 resisting、必要抑止力 restraint（kN/m）です。restraint = Fp × driving − resisting です。support はすべり面と交わる抑止工の力で、verdict は Fs が Fp に達すれば ok、達しなければ ng です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>A slip from “Fit strength” also has fs_low and fs_high, at the ends of its range of strength, and the chance that Fp is met.</source>
      <translation>「強度定数の推定」で得たすべり面には、強度定数の範囲の両端での fs_low と fs_high、および Fp を満たす確率も付きます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>With cases, there is a row for each slip and case, and the report compares them. A case changes the water, the ground, the works or kh, but never the strength.</source>
      <translation>検討ケースがある場合は、すべり面とケースごとに 1 行を出力し、計算書で比較します。ケースで変わるのは水位、地形、対策工、kh で、強度定数は変わりません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/safety_factor.py" />
      <source>A slip that cannot be solved has empty results, and its status and message say why. Read the message of solved slips too: it carries the warnings.</source>
      <translation>解けないすべり面は結果が空になり、理由を status と message に示します。解けたすべり面の message にも警告が入るので確認してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/search_limits.py" />
      <source>Chainage from the section's first vertex. It limits the crown, or its crack.</source>
      <translation>断面の最初の頂点からの追加距離です。頭部（引張亀裂があればその位置）を制限します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/search_limits.py" />
      <source>Chainage from the section's first vertex. It limits the toe.</source>
      <translation>断面の最初の頂点からの追加距離です。末端を制限します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/search_limits.py" />
      <source>No surface passes below this elevation. If not set, there is no such limit.</source>
      <translation>すべり面はこの標高より下を通りません。未設定の場合は制限しません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/search_limits.py" />
      <source>The mass is somewhere at least this thick, measured vertically.</source>
      <translation>すべり土塊の最大鉛直層厚をこの値以上とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Shows how much the factor of safety of a slip can depend on the side forces, by the wedge method of Enoki, Yagi and Yatabe. The mass is cut at every bend of the slip and every change of φ along it; a circle is cut into slices.</source>
      <translation>榎・八木・矢田部のウェッジ法により、すべり面の安全率が側面力によってどれだけ変わりうるかを示します。土塊は、すべり面の折れ点と φ が変わる点で分割します。円弧はスライスに分割します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Results: fs_min has no shear on the interfaces between wedges, and with vertical ones is Janbu's simplified factor. In fs_med the interfaces are as safe as the slip. In fs_max they use their full strength. The true factor is expected between fs_min and fs_med: fs_med errs on the unsafe side.</source>
      <translation>結果：fs_min はウェッジ間の境界面にせん断力がない場合で、境界面が鉛直なら簡易 Janbu 法の安全率と同じです。fs_med では境界面の安全率がすべり面と等しく、fs_max では境界面が強度をすべて発揮します。真の安全率は fs_min と fs_med の間にあると考えられ、fs_med は危険側の値です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>c and φ on the slip come from the value typed here, else from the slip's own field, else from the strata. Interfaces take the strength of the strata that they cross, and that of the slip where the strata have none.</source>
      <translation>すべり面の c と φ は、ここに入力した値、すべり面のフィールド、地層の順に採用します。境界面には通過する地層の強度を使い、地層に強度がなければすべり面の強度を使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Read the message: it says where a bound does not exist, and where the three factors change order, as they do below F = 1.</source>
      <translation>message を確認してください。上下限が存在しない場合や、Fs が 1 未満のときのように 3 つの安全率の順序が変わる場合に、その旨を示します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Optimised interfaces are inclined for the lowest F_med; they may meet at the ground but not cross. All three factors are for the same interfaces. At most {count} slices are then used.</source>
      <translation>最適化では、F_med が最小になるように境界面を傾けます。境界面は地表で接してもかまいませんが、交差はしません。3 つの安全率は同じ境界面に対する値です。この場合、スライス数は最大 {count} です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>A search takes no slips: it finds a polyline in each section, within the limits among the advanced parameters. F_min is always sought with vertical interfaces.</source>
      <translation>探索ではすべり面を指定しません。詳細パラメータの制限内で、断面ごとに折れ線を求めます。F_min は常に鉛直の境界面で探索します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>None: use the slips</source>
      <translation>なし（すべり面を指定）</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>The lowest F_min</source>
      <translation>F_min が最小</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>The lowest F_med</source>
      <translation>F_med が最小</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Interface lines</source>
      <translation>境界面のライン</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>Each interface from the slip to the ground, with its forces at F_med.</source>
      <translation>すべり面から地表までの各境界面と、F_med での力です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>There are no slips. Choose a layer of slips, or choose a search.</source>
      <translation>すべり面がありません。すべり面のレイヤを選ぶか、探索を選んでください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/stability/wedge_bounds.py" />
      <source>A search finds its own slips. Leave out the slips, or choose no search.</source>
      <translation>探索はすべり面を自動で求めます。すべり面の指定を外すか、探索を「なし」にしてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Cuts each slide into columns, one for each cell of the slip raster, and finds its factor of safety, its direction of sliding, and the total restraint for the planned factor. Give c and φ; or give F0 and one of them, to find the other.</source>
      <translation>各地すべりをすべり面ラスタのセルごとのカラムに分割し、安全率、すべり方向、計画安全率に必要な抑止力の合計を求めます。c と φ を入力するか、F0 とどちらか一方を入力して他方を求めてください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>A second DEM, water raster or kh gives the state after earthworks, drainage or in an earthquake, with the same strength.</source>
      <translation>2 つ目の DEM、水位ラスタ、kh を指定すると、同じ強度定数で土工後、排水後、地震時の状態を計算します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Never use a strength from the back analysis of a section here. It already includes the help of the slide's sides, which would be counted twice.</source>
      <translation>断面の逆算で求めた強度定数は、ここでは使えません。側面の抵抗をすでに含んでおり、二重に計上することになります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Of the slip surface. Leave it empty to find it from F0.</source>
      <translation>すべり面の値です。空欄にすると F0 から求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Where it has no data, nothing has changed.</source>
      <translation>データのない場所は変更なしとします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Elevations in metres. Beyond the rim it may be above the ground, on it, or NoData.</source>
      <translation>標高 (m) です。輪郭の外では、地表面より上、地表面上、NoData のいずれでもかまいません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Elevations in metres. Without it the slide is dry.</source>
      <translation>標高 (m) です。指定しない場合は地下水なしとなります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Of the whole mass.</source>
      <translation>移動土塊全体の値です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>With one of c and φ, it gives the other.</source>
      <translation>c と φ の一方とともに指定すると、他方を求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Janbu's is quick and a little low, and Spencer's balances moments too. Hovland's is low on a narrow slide.</source>
      <translation>Janbu 法は高速でやや低めの値となり、Spencer 法はモーメントのつり合いも満たします。Hovland 法は幅の狭い地すべりで低めとなります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>No tension on a base, in Hovland's method</source>
      <translation>Hovland 法：底面の引張を無視する</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>A negative effective normal force is set to zero.</source>
      <translation>負の有効垂直力を 0 とします。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Clockwise from true north, towards the toe. If not set, it is found.</source>
      <translation>真北から時計回りの、末端へ向かう方向です。未設定の場合は自動で求めます。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>DEM after earthworks</source>
      <translation>土工後の DEM</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>In the unit of the first DEM.</source>
      <translation>1 つ目の DEM と同じ単位です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>Water surface after drainage</source>
      <translation>排水後の地下水面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>kh after the change</source>
      <translation>変更後の kh</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>For an earthquake that must stay out of the back analysis.</source>
      <translation>逆算には含めない地震に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/safety_factor_3d.py" />
      <source>The outlines, with F, the strength and the restraint.</source>
      <translation>Fs、強度定数、必要抑止力を付けた輪郭です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slides.py" />
      <source>Landslide {id}</source>
      <translation>地すべり {id}</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Makes a slip surface for each outline: on the ground at the rim, never above it, and through every borehole's slip depth and every drawn slip. With one depth or none it is a guess, the sloping local base level. The typed depth and the rule serve only where no depth is known. The water surface goes through the boreholes' levels.</source>
      <translation>輪郭ごとにすべり面を作成します。すべり面は輪郭上で地表面に一致し、地表面より上には出ず、各ボーリング孔のすべり面深度と作図したすべり面を通ります。深度が 1 点以下の場合は、SLBL（sloping local base level）による推定です。入力した深さと推定方法は、既知の深度がない場合にだけ使います。地下水面はボーリング孔の水位を通ります。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Look at the error at each borehole when it is left out: the surface is about that uncertain between them. Then give the rasters to “Safety factor in three dimensions”, or to “Build sections”.</source>
      <translation>各ボーリング孔を除いたときの誤差を確認してください。孔の間での面の不確かさは、その程度です。次に、ラスタを「三次元安全率の計算」または「断面の作成」に指定してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Points. Each serves the outline that it lies in.</source>
      <translation>ポイントです。各点は、それを含む輪郭に使います。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Drawn slips</source>
      <translation>作図したすべり面</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Lines with Z, such as the editor's, along or across the slide.</source>
      <translation>エディタで描いたものなど、地すべりの縦断または横断方向の、Z をもつラインです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Used where no borehole has a water level. If not set, there is no water.</source>
      <translation>水位のあるボーリング孔がない場合に使います。未設定の場合は地下水なしです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Rounded to a whole part or multiple of the DEM's cell. If not set, that is divided until a typical outline holds 4,000 cells.</source>
      <translation>DEM のセルの整数分の 1 または整数倍に丸めます。未設定の場合は、標準的な輪郭に 4,000 セルが入るまで DEM のセルを分割します。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>The outlines, with their volume and depth.</source>
      <translation>体積と深さを付けた輪郭です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Its elevation, in metres.</source>
      <translation>標高 (m) です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>From the ground to the slip, in metres.</source>
      <translation>地表面からすべり面までの厚さ (m) です。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Errors at the boreholes</source>
      <translation>ボーリング孔での誤差</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>For each borehole, the surface made without it, less its reading.</source>
      <translation>各ボーリング孔について、その孔を除いて作成した面から孔の値を引いたものです。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>It overlaps {other}. The rasters hold the deeper slip there, so run each on its own.</source>
      <translation>{other} と重なっています。重なる範囲のラスタには深いほうのすべり面が入るため、別々に実行してください。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>No surface passes through {name}.</source>
      <translation>{name} を通るすべり面はありません。</translation>
    </message>
    <message>
      <location filename="../../ui/processing/three_d/slip_surface.py" />
      <source>Its outline has no surface.</source>
      <translation>この輪郭にはすべり面がありません。</translation>
    </message>
  </context>
</TS>
