# Chinese. en.yaml explains each list.
unspaced_negations: [不, 没有]
ratings:
  fake: [錯誤, 错误]
  misleading: [部分錯誤, 部分错误, 誤導, 误导]
  true: [正確, 正确]
  unproven: [證據不足]
day_periods:
  am: [上午, 凌晨, 清晨, 早上]
  pm: [下午, 傍晚, 晚上, 中午]
