namespace PvTwin.Model.Batteries;

public enum Chemistry
{
    /// <summary>Lithium nickel manganese cobalt oxide.</summary>
    Nmc,

    /// <summary>Lithium iron phosphate.</summary>
    Lfp,
}

/// <summary>The share of its first capacity that a battery loses to time and to full cycles. The terms add up.</summary>
internal readonly record struct Wear(
    double PerYear = 0,
    double PerRootYear = 0,
    double PerCycle = 0,
    double PerCycleSquared = 0,
    double PerRootCycle = 0
)
{
    /// <summary>9.5 c + 0.45 c² per cent for c thousand cycles, a fit to the NMC batteries in table 11 of Aniello et al. 2021.</summary>
    public static Wear NmcCycling { get; } = new(PerCycle: 9.5e-5, PerCycleSquared: 0.45e-8);

    /// <summary>At 20 °C and half charge on average, with cycles of 80 % depth at 0.25 C.</summary>
    public static Wear Of(Chemistry chemistry) =>
        chemistry == Chemistry.Nmc
            // The calendar term is SAM's for lithium-ion cells, after Smith et al. 2017.
            ? NmcCycling with
            {
                PerRootYear =
                    0.00266
                    * Math.Exp((-7280 * ((1 / 293.15) - (1 / 296.0))) + (930 * ((0.5 / 293.15) - (1 / 296.0))))
                    * Math.Sqrt(365.25),
            }
            // Naumann et al. 2018 for time and 2020 for cycles, with the parameters of SimSES.
            : new Wear(
                PerRootYear: 1.2571e-5
                    * Math.Exp(-17_126 / 8.3145 * ((1 / 293.15) - (1 / 298.15)))
                    * 0.60225
                    * Math.Sqrt(365.25 * 86_400),
                PerRootCycle: ((0.0630 * 0.25) + 0.0971) * ((4.0253 * Math.Pow(0.8 - 0.6, 3)) + 1.0923) / 100
            );

    public double Loss(double ageYears, double cycles) =>
        (PerYear * ageYears)
        + (PerRootYear * Math.Sqrt(ageYears))
        + (cycles * (PerCycle + (PerCycleSquared * cycles)))
        + (PerRootCycle * Math.Sqrt(cycles));
}

/// <summary>How a battery ages where nothing is measured, and when it stops: at that health or that age, whichever is first.</summary>
internal readonly record struct Ageing(Wear Wear, double EndOfLifeHealth, double LifeYears);
