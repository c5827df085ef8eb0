id: vocabulary
type: vocabulary
title: 各规则库共用的名称

vocabulary:
  # Aliases such as a21026 and w01018 are the factor codes of HJ 212-2017 annex B.
  pollutants:
    pm: {title: 颗粒物, units: {air: mg/m³}, aliases: [烟尘, 粉尘, 烟粉尘, 烟尘(颗粒物), 工业粉尘, dust, particulate, a34013]}
    so2: {title: 二氧化硫, units: {air: mg/m³}, aliases: [a21026]}
    nox: {title: 氮氧化物, units: {air: mg/m³}, aliases: [氮氧化物(以NO2计), a21002]}
    co: {title: 一氧化碳, units: {air: mg/m³}, aliases: [a21005]}
    hcl: {title: 氯化氢, units: {air: mg/m³}, aliases: [a21024]}
    hf: {title: 氟化氢, units: {air: mg/m³}}
    fluoride: {title: 氟化物, units: {air: mg/m³, water: mg/L}, aliases: [氟及其化合物, a21018, w21017]}
    nh3: {title: 氨, units: {air: mg/m³}, aliases: [氨气, 氨(氨气), a21001]}
    h2s: {title: 硫化氢, units: {air: mg/m³}}
    odour: {title: 臭气浓度, units: {air: ""}, aliases: [odor]}
    acid_mist: {title: 硫酸雾, units: {air: mg/m³}}
    methanol: {title: 甲醇, units: {air: mg/m³}}
    phenols: {title: 酚类, units: {air: mg/m³}}
    formaldehyde: {title: 甲醛, units: {air: mg/m³, water: mg/L}}
    nmhc: {title: 非甲烷总烃, units: {air: mg/m³}, aliases: [挥发性有机物, VOCs]}
    bap: {title: 苯并(a)芘, units: {air: mg/m³, water: mg/L}, aliases: ["苯并[a]芘", 苯并芘]}
    hcn: {title: 氰化氢, units: {air: mg/m³}}
    fume: {title: 油烟, units: {air: mg/m³}}
    blackness: {title: 烟气黑度, units: {air: 级}, aliases: [林格曼黑度]}
    dioxins: {title: 二噁英类, units: {air: ng TEQ/m³}, aliases: [二噁英, 二恶英, 二恶英类]}
    hg: {title: 汞, units: {air: mg/m³, water: mg/L}, aliases: [汞及其化合物, 总汞]}
    tl: {title: 铊, units: {air: mg/m³, water: mg/L}, aliases: [铊及其化合物, 总铊]}
    cd: {title: 镉, units: {air: mg/m³, water: mg/L}, aliases: [镉及其化合物, 总镉]}
    pb: {title: 铅, units: {air: mg/m³, water: mg/L}, aliases: [铅及其化合物, 总铅]}
    as: {title: 砷, units: {air: mg/m³, water: mg/L}, aliases: [砷及其化合物, 总砷]}
    cr: {title: 铬, units: {air: mg/m³, water: mg/L}, aliases: [铬及其化合物, 总铬]}
    ni: {title: 镍, units: {air: mg/m³, water: mg/L}, aliases: [镍及其化合物, 总镍]}
    cu: {title: 铜, units: {air: mg/m³, water: mg/L}, aliases: [铜及其化合物, 总铜]}
    mn: {title: 锰, units: {air: mg/m³, water: mg/L}, aliases: [锰及其化合物, 总锰]}
    sn: {title: 锡, units: {air: mg/m³}, aliases: [锡及其化合物]}
    sb: {title: 锑, units: {air: mg/m³}, aliases: [锑及其化合物]}
    cobalt: {title: 钴, units: {air: mg/m³}, aliases: [钴及其化合物]}
    as_ni: {title: 砷、镍及其化合物, units: {air: mg/m³}, aliases: [As+Ni], sum_of: [as, ni]}
    cr_sn_sb_cu_mn:
      title: 铬、锡、锑、铜、锰及其化合物
      units: {air: mg/m³}
      aliases: [Cr+Sn+Sb+Cu+Mn]
      sum_of: [cr, sn, sb, cu, mn]
    sn_sb_cu_mn_ni_co:
      title: 锡、锑、铜、锰、镍、钴及其化合物
      units: {air: mg/m³}
      aliases: [Sn+Sb+Cu+Mn+Ni+Co, 锡+锑+铜+锰+镍+钴]
      sum_of: [sn, sb, cu, mn, ni, cobalt]
    sn_sb_cu_mn_ni:
      title: 锡、锑、铜、锰、镍及其化合物
      units: {air: mg/m³}
      aliases: [Sn+Sb+Cu+Mn+Ni, 锡+锑+铜+锰+镍]
      sum_of: [sn, sb, cu, mn, ni]
    ph: {title: pH 值, units: {water: ""}, aliases: [酸碱度, w01001]}
    cod: {title: 化学需氧量, units: {water: mg/L}, aliases: [CODcr, w01018]}
    bod5: {title: 五日生化需氧量, units: {water: mg/L}, aliases: [BOD, 生化需氧量]}
    ss: {title: 悬浮物, units: {water: mg/L}, aliases: [w01012]}
    nh3n: {title: 氨氮, units: {water: mg/L}, aliases: [NH4-N, w21003]}
    tn: {title: 总氮, units: {water: mg/L}, aliases: [w21001]}
    tp: {title: 总磷, units: {water: mg/L}, aliases: [w21011]}
    phosphate: {title: 磷酸盐, units: {water: mg/L}, aliases: [磷酸盐(以P计)]}
    oil: {title: 动植物油, units: {water: mg/L}}
    petroleum: {title: 石油类, units: {water: mg/L}, aliases: [w22001]}
    coliforms: {title: 大肠菌群数, units: {water: 个/L}, aliases: [总大肠菌群, 总大肠菌群数, 大肠菌群]}
    faecal_coliforms: {title: 粪大肠菌群数, units: {water: 个/L}, aliases: [粪大肠菌群]}
    chlorine: {title: 总余氯, units: {water: mg/L}, aliases: [余氯]}
    las: {title: 阴离子表面活性剂, units: {water: mg/L}}
    colour: {title: 色度, units: {water: 倍}, aliases: [color]}
    tds: {title: 溶解性总固体, units: {water: mg/L}}
    cyanide: {title: 氰化物, units: {water: mg/L}, aliases: [总氰化物, 总氰化合物]}
    volatile_phenols: {title: 挥发酚, units: {water: mg/L}}
    sulphide: {title: 硫化物, units: {water: mg/L}, aliases: [sulfide]}
    cr6: {title: 六价铬, units: {water: mg/L}, aliases: [Cr6+, Cr(VI)]}
    alkyl_hg: {title: 烷基汞, units: {water: mg/L}}
    be: {title: 总铍, units: {water: mg/L}, aliases: [铍]}
    ag: {title: 总银, units: {water: mg/L}, aliases: [银]}
    zn: {title: 总锌, units: {water: mg/L}, aliases: [锌]}
    toc: {title: 总有机碳, units: {water: mg/L}}
    gross_alpha: {title: 总α放射性, units: {water: Bq/L}}
    gross_beta: {title: 总β放射性, units: {water: Bq/L}}
    phosphogypsum: {title: 磷石膏, units: {solid: t}}

  gauges:
    flow: {title: 流量, aliases: [标干流量, 标态流量, 标况流量, 烟气流量, 废气流量, 污水流量, 废水流量, 瞬时流量, 排水量, 水量, 废水量, 污水量, 废水排放量, 污水排放量, 废气量, 烟气量, 排气量, 废气排放量, 烟气排放量, 风量, flowrate, volume, a00000, w00000]}
    o2: {title: 氧含量, unit: "%", aliases: [氧量, 含氧量, 氧气含量, 氧气, oxygen, a19001]}
    velocity: {title: 流速, aliases: [烟气流速, a01011]}
    temperature: {title: 温度, aliases: [烟温, 烟气温度, 水温, temp, a01012]}
    pressure: {title: 压力, aliases: [烟气压力, 静压, 烟气静压, a01013]}
    moisture: {title: 含湿量, aliases: [湿度, 烟气湿度, 含水率, 水分, 水分含量, 含水量, H2O, humidity, a01014]}
    # Not 焚烧炉温度 or 炉温: in HJ 1038 table 1 that is the first chamber, which may be cooler.
    furnace_temperature:
      title: 炉膛温度
      unit: ℃
      of_furnace: true
      aliases: [焚烧炉高温段温度, 高温段温度, 二燃室温度, 二燃室出口温度, 二燃室炉膛温度, 焚烧炉炉膛温度, 炉膛平均温度,
                炉膛内热电偶测量温度, 炉膛温度5分钟均值, a01901]
    residence_time: {title: 烟气停留时间, unit: s, of_furnace: true, aliases: [停留时间]}
    combustion_efficiency: {title: 燃烧效率, unit: "%", of_furnace: true}
    destruction_efficiency: {title: 焚毁去除率, unit: "%", of_furnace: true, aliases: [DRE]}
    ignition_loss: {title: 热灼减率, unit: "%", of_furnace: true, aliases: [焚烧残渣热灼减率, 残渣热灼减率, 炉渣热灼减率, LOI]}

  items:
    throughput: {title: 处理量, units: [t, 头, 千根, m³], aliases: [屠宰量, 原料用量, 焚烧处置量, 焚烧量, 处置量]}
    output: {title: 产量, units: [t], aliases: [产品产量]}
    operating_hours: {title: 运行时间, units: [h], aliases: [运行小时数, 排放时间, 生产时间]}
    fuel_use: {title: 燃料消耗量, units: [t, m³], aliases: [燃料用量, 耗煤量, 用气量]}
    fuel_sulphur: {title: 燃料硫分, units: ["%", mg/m³], summed: false, aliases: [硫分, 含硫率, 收到基硫分]}
    fuel_ash: {title: 燃料灰分, units: ["%"], summed: false, aliases: [灰分, 收到基灰分]}
    flare_flow: {title: 火炬气流量, units: [m³/h], summed: false}
    flare_sulphur: {title: 火炬气硫含量, units: [kg/m³], summed: false}
    gypsum_generated: {title: 磷石膏产生量, units: [t]}
    gypsum_used: {title: 磷石膏自行综合利用量, units: [t]}
    gypsum_stored: {title: 磷石膏贮存量, units: [t]}
    gypsum_entrusted: {title: 磷石膏委托处理量, units: [t]}

  events:
    cold_start: {title: 冷启动, aliases: [冷态启动, 冷启, 冷态启炉, 冷炉启动]}
    hot_start: {title: 热启动, aliases: [热态启动, 热启, 热态启炉, 热炉启动]}
    start_up: {title: 启炉, aliases: [启动, 开车, 开机, 启机, 起炉, 开炉, 点炉, 点火]}
    shut_down: {title: 停炉, aliases: [停机, 停车]}
    fault: {title: 故障, aliases: [设备故障]}
    accident: {title: 事故, aliases: [事故排放]}
    warm_up: {title: 烘炉}
    cool_down: {title: 停炉降温}
    stopped: {title: 停运, aliases: [停产, 停排]}

  frequencies:
    automatic: {title: 自动监测, aliases: [自动, 在线监测]}
    per_shift: {title: 1 次/班, aliases: [班]}
    daily: {title: 1 次/日, aliases: [日, 每日]}
    on_discharge: {title: 排放期间, aliases: [放空期间]}
    weekly: {title: 1 次/周, aliases: [周, 每周]}
    monthly: {title: 1 次/月, aliases: [月, 每月]}
    quarterly: {title: 1 次/季度, aliases: [季度, 每季度]}
    half_yearly: {title: 1 次/半年, aliases: [半年, 每半年]}
    yearly: {title: 1 次/年, aliases: [年, 每年]}

  patterns: # HJ 860.3 4.5.1.3
    continuous_steady: {title: 连续排放，流量稳定}
    continuous_periodic: {title: 连续排放，流量不稳定，但有周期性规律}
    continuous_regular: {title: 连续排放，流量不稳定，但有规律，且不属于周期性规律}
    continuous_shock: {title: 连续排放，流量不稳定，属于冲击型排放}
    continuous_irregular: {title: 连续排放，流量不稳定且无规律，但不属于冲击型排放}
    intermittent_steady: {title: 间断排放，排放期间流量稳定}
    intermittent_periodic: {title: 间断排放，排放期间流量不稳定，但有周期性规律}
    intermittent_regular: {title: 间断排放，排放期间流量不稳定，但有规律，且不属于非周期性规律}
    intermittent_shock: {title: 间断排放，排放期间流量不稳定，属于冲击型排放}
    intermittent_irregular: {title: 间断排放，排放期间流量不稳定且无规律，但不属于冲击型排放}

  technologies:
    other: {title: 其他}
    bag_filter: {title: 袋式除尘, aliases: [袋式除尘器, 布袋除尘, 布袋除尘器]}
    electrostatic: {title: 静电除尘, aliases: [电除尘, 静电除尘器]}
    electrostatic_bag: {title: 电袋复合除尘, aliases: [电袋复合除尘器]}
    wet_electrostatic: {title: 湿式电除尘, aliases: [湿法静电除尘]}
    cyclone: {title: 旋风除尘, aliases: [旋风除尘器]}
    wet_dust_removal: {title: 湿式除尘, aliases: [湿法除尘]}
    wet_scrubbing: {title: 湿法脱硫, aliases: [湿法, 湿法脱酸]}
    semi_dry_scrubbing: {title: 半干法脱硫, aliases: [半干法, 半干法脱酸]}
    dry_scrubbing: {title: 干法脱硫, aliases: [干法, 干法脱酸]}
    in_furnace_sorbent: {title: 炉内脱硫, aliases: [炉内喷钙]}
    low_sulphur_coal: {title: 低硫煤, aliases: [燃用低硫煤]}
    low_nox_burner: {title: 低氮燃烧}
    sncr: {title: 选择性非催化还原}
    scr: {title: 选择性催化还原}
    activated_carbon: {title: 活性炭吸附}

  parameters:
    approved: {title: 本单元的环评批复日期, of: unit, day: true, aliases: [环评批复日期]}
    annual_hours: {title: 设计年运行时间, of: [unit, source], units: h/a, aliases: [年运行时间, 设计年利用小时数]}
    design_flow: {title: 设计排气量, of: source, medium: air, units: m³/h, aliases: [设计烟气量, 设计风量]}
    height: {title: 排气筒高度, of: outlet, medium: air, units: m, aliases: [高度]}
    diameter: {title: 排气筒出口内径, of: outlet, medium: air, units: m, aliases: [内径]}
    clear_of_buildings:
      title: 排气筒是否高出周围 200 m 内的建筑
      of: outlet
      medium: air
      aliases: [高出周围建筑]
      choices: {"true": [高出 5 m 以上, 是, "yes"], barely: 高出 3 至 5 m, "false": [高出不足 3 m, 否, "no"]}
    grade:
      title: 执行的标准级别
      of: outlet
      aliases: [级别, 标准级别]
      choices: {"1": 一级, "2": 二级, "3": 三级}
    discharge:
      title: 排放去向
      of: outlet
      medium: water
      choices:
        surface_water: [直接进入江河、湖、库等水环境, river, 江河]
        sea: [直接进入海域, 海域]
        sewer_to_surface_water: 进入城市下水道（再入江河、湖、库）
        sewer_to_sea: 进入城市下水道（再入沿海海域）
        municipal_plant: [进入城镇污水集中处理设施, 进入城市污水处理厂, 进入城镇污水处理厂]
        industrial_plant: [进入工业废水集中处理设施, 进入其他工业废水集中处理设施, 进入工业废水集中处理厂, 进入专门处理屠宰及肉类加工废水的集中式污水处理厂]
        other_plant: [进入其他单位, 进入其他排污单位]
        land: [其他（如土地利用）, 土地利用]
      implies:
        route:
          direct: [surface_water, sea, sewer_to_surface_water, sewer_to_sea]
          indirect: [municipal_plant, industrial_plant, other_plant]
          none: land
        grade: {"3": municipal_plant} # unless the outlet states another
      excludes:
        grade: {"3": [surface_water, sea, sewer_to_surface_water, sewer_to_sea]}
    route:
      title: 排放方式
      implied_by: discharge
      of: outlet
      medium: water
      choices: {direct: 直接排放, indirect: 间接排放, none: 不排入环境水体}
    product_capacity: {title: 产品产能, of: unit, units: t/a}
    benchmark_drainage: {title: 申报的基准排水量, of: unit, units: [m³/t, m³/头, m³/千根], aliases: [基准排水量]}
    mean_drainage: {title: 历年平均单位排水量, of: unit, units: [m³/t, m³/头, m³/千根]}
    negotiated_drainage: {title: 协商排水量, of: unit, units: m³/t}
    annual_water: {title: 设计年处理水量, of: unit, units: m³/a}
    mean_annual_water: {title: 近三年平均年排水量, of: unit, units: m³/a}
    design_discharge: {title: 排放口的设计排水量, of: outlet, medium: water, units: m³/d, aliases: [设计排水量]}
    design_oxygen: {title: 设计烟气氧含量, of: source, medium: air, units: "%"}
    mean_oxygen: {title: 近三年平均烟气氧含量, of: source, medium: air, units: "%", after_years: 3}
    mean_flow: {title: 近三年平均烟气量, of: source, medium: air, units: m³/h, after_years: 3}
    supply_oxygen: {title: 助燃气体氧含量, of: unit, units: "%"}
    burners: {title: 基准灶头数, of: source, medium: air, units: ["", 个]}
