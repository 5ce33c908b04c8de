interlaboratory:
  subscripts:
    I: R
  characteristics:
    s_I: Reproducibility
  figures:
    precision:
      s_L: between-laboratory standard deviation
      s_I: reproducibility standard deviation
      rsd_I: relative reproducibility standard deviation
      R: reproducibility limit
    subranges:
      intermediate: assigned reproducibility
  precision:
    rsd_I_caption: Reproducibility $RSD_I$ by level, %
    finding_I: That of reproducibility is {rsd_I}.
  assigned:
    intermediate: Reproducibility $s_I$
    R: Reproducibility limit $R$
  routine:
    two_results: Two reported results from different laboratories agree if they differ by no more than $CD$, and two single determinations if by no more than $R$.
