using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>Modules that face one way.</summary>
/// <param name="Share">Of the peak power behind the inverter.</param>
internal readonly record struct Facing(double Share, double TiltDeg, double AzimuthDeg, bool IsRoofIntegrated = false);

/// <summary>What lies between the light and the meter.</summary>
/// <param name="LossShare">Soiling, mismatch and wiring together.</param>
/// <param name="TemperatureCoefficient">The relative change in power for each kelvin.</param>
/// <param name="DcAcRatio">Peak power over the inverter's rating.</param>
internal readonly record struct PvLosses(
    double LossShare,
    double TemperatureCoefficient,
    double InverterEfficiency,
    double DcAcRatio
);

/// <summary>The output of new modules, along the chain of NREL's PVWatts version 5 (Dobos 2014).</summary>
internal static class PvYield
{
    /// <summary>Martin and Ruiz 2001, for clean glass.</summary>
    private const double AngularLoss = 0.16;

    /// <summary>PVWatts puts the operating cell temperature at 45 °C in the open and 49 °C on a roof. SAM adds 11 K without a gap beneath.</summary>
    private const double RoofNoctC = 49,
        IntegratedNoctC = 56;

    /// <summary>AC energy in kWh per kWp, for each quarter-hour.</summary>
    public static float[] KwhPerKwp(Sky[] year, IEnumerable<Facing> facings, PvLosses losses)
    {
        var kw = new float[year.Length];
        foreach (var facing in facings)
        {
            AddDirectCurrent(year, facing, losses, kw);
        }

        return Array.ConvertAll(kw, dc => (float)(Inverted(dc, losses) * QuarterHours.Hours));
    }

    private static void AddDirectCurrent(Sky[] year, Facing facing, PvLosses losses, float[] kwPerKwp)
    {
        // Diffuse light acts like a beam from one angle (Brandemuehl and Beckman 1980).
        var (plane, tilt) = (new Plane(facing.TiltDeg, facing.AzimuthDeg), facing.TiltDeg);
        var skyPassing = Passing(Math.Cos(double.DegreesToRadians(59.7 - (0.1388 * tilt) + (0.001497 * tilt * tilt))));
        var groundPassing = Passing(Math.Cos(double.DegreesToRadians(90 - (0.5788 * tilt) + (0.002693 * tilt * tilt))));
        for (var slot = 0; slot < year.Length; slot++)
        {
            if (year[slot].GlobalWPerM2 > 0)
            {
                var light = plane.Under(year[slot]);
                var passedWPerM2 =
                    (light.BeamWPerM2 * Passing(light.CosIncidence))
                    + (light.SkyWPerM2 * skyPassing)
                    + (light.GroundWPerM2 * groundPassing);
                var cellC = CellTemperatureC(
                    year[slot],
                    light.TotalWPerM2,
                    facing.IsRoofIntegrated ? IntegratedNoctC : RoofNoctC
                );
                kwPerKwp[slot] += (float)(
                    facing.Share
                    * passedWPerM2
                    / 1000
                    * (1 + (losses.TemperatureCoefficient * (cellC - 25)))
                    * (1 - losses.LossShare)
                );
            }
        }
    }

    /// <summary>The share of a beam that the glass does not reflect, relative to one that falls straight in.</summary>
    private static double Passing(double cosIncidence) =>
        (1 - Math.Exp(-cosIncidence / AngularLoss)) / (1 - Math.Exp(-1 / AngularLoss));

    /// <summary>SAM's NOCT model (Gilman et al. 2018), for 18 % efficiency, with the wind at a low roof being 0.51 of that at 10 m.</summary>
    private static double CellTemperatureC(in Sky sky, double planeWPerM2, double noctC) =>
        sky.TemperatureC
        + (planeWPerM2 / 800 * (noctC - 20) * (1 - (0.18 / 0.9)) * 9.5 / (5.7 + (3.8 * 0.51 * sky.WindMPerS)));

    /// <summary>PVWatts' part-load curve, clipped at the inverter's rating.</summary>
    private static double Inverted(double dcKw, PvLosses losses)
    {
        var ratedKw = 1 / losses.DcAcRatio;
        var load = dcKw * losses.InverterEfficiency / ratedKw;
        return load <= 0
            ? 0
            : Math.Clamp(
                dcKw * losses.InverterEfficiency / 0.9637 * (0.9858 - (0.0162 * load) - (0.0059 / load)),
                0,
                ratedKw
            );
    }
}
