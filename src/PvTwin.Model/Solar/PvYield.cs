using PvTwin.Model.Metering;

namespace PvTwin.Model.Solar;

/// <summary>The orientation of some modules.</summary>
/// <param name="Share">Their share of the peak power behind the inverter.</param>
/// <param name="AzimuthDeg">Clockwise from north: 180 is south.</param>
internal readonly record struct Orientation(
    double Share,
    double TiltDeg,
    double AzimuthDeg,
    bool IsRoofIntegrated = false
);

/// <summary>The losses between the modules and the meter.</summary>
/// <param name="LossShare">Soiling, mismatch and wiring together.</param>
/// <param name="TemperatureCoefficient">The relative change in power for each kelvin.</param>
/// <param name="DcAcRatio">Peak power over the inverter's rating.</param>
internal readonly record struct PvLosses(
    double LossShare,
    double TemperatureCoefficient,
    double InverterEfficiency,
    double DcAcRatio
);

/// <summary>
/// The output of new modules, along the chain of NREL's PVWatts version 5 (Dobos 2014): irradiance in the plane of the
/// array, reflection, cell temperature, DC power, and AC power.
/// </summary>
internal static class PvYield
{
    // The standard test conditions, under which a module gives its peak power.
    private const double StcIrradianceWPerM2 = 1000;
    private const double StcCellTemperatureC = 25;

    /// <summary>The nominal efficiency of the inverter that PVWatts' part-load curve describes.</summary>
    private const double ReferenceInverterEfficiency = 0.9637;

    /// <summary>AC energy in kWh per kWp, for each quarter-hour.</summary>
    /// <param name="orientations">The orientations that share one inverter.</param>
    public static float[] KwhPerKwp(WeatherSample[] year, IEnumerable<Orientation> orientations, PvLosses losses)
    {
        var dcKwPerKwp = new float[year.Length];
        foreach (var orientation in orientations)
        {
            AddDcPower(year, orientation, losses, dcKwPerKwp);
        }

        return Array.ConvertAll(dcKwPerKwp, dcPower => (float)(AcPower(dcPower, losses) * QuarterHours.Hours));
    }

    private static void AddDcPower(WeatherSample[] year, Orientation orientation, PvLosses losses, float[] dcKwPerKwp)
    {
        var plane = new TiltedPlane(orientation.TiltDeg, orientation.AzimuthDeg);
        var skyIam = IncidenceAngleModifier.ForSkyDiffuse(orientation.TiltDeg);
        var groundIam = IncidenceAngleModifier.ForGroundReflected(orientation.TiltDeg);
        var noctC = orientation.IsRoofIntegrated
            ? CellTemperature.RoofIntegratedNoctC
            : CellTemperature.RoofMountedNoctC;

        for (var slot = 0; slot < year.Length; slot++)
        {
            ref readonly var weather = ref year[slot];
            var hasLight = weather.GlobalWPerM2 > 0;
            if (!hasLight)
            {
                continue;
            }

            var irradiance = plane.Irradiance(weather);
            var effectiveWPerM2 =
                (irradiance.BeamWPerM2 * IncidenceAngleModifier.ForBeam(irradiance.CosIncidence))
                + (irradiance.SkyDiffuseWPerM2 * skyIam)
                + (irradiance.GroundReflectedWPerM2 * groundIam);
            var cellC = CellTemperature.NoctSam(irradiance.TotalWPerM2, weather.TemperatureC, weather.WindMPerS, noctC);
            dcKwPerKwp[slot] += (float)DcPower(orientation.Share, effectiveWPerM2, cellC, losses);
        }
    }

    /// <summary>The DC power of modules that make up a share of the system, in kW per kWp of the whole.</summary>
    /// <param name="effectiveWPerM2">The irradiance that reaches the cells.</param>
    private static double DcPower(double share, double effectiveWPerM2, double cellC, PvLosses losses)
    {
        var atStcTemperature = share * effectiveWPerM2 / StcIrradianceWPerM2;
        var temperatureFactor = 1 + (losses.TemperatureCoefficient * (cellC - StcCellTemperatureC));
        return atStcTemperature * temperatureFactor * (1 - losses.LossShare);
    }

    /// <summary>
    /// The AC power in kW per kWp, by PVWatts' part-load curve, and clipped at the inverter's rating.
    /// </summary>
    private static double AcPower(double dcKwPerKwp, PvLosses losses)
    {
        var ratedKwPerKwp = 1 / losses.DcAcRatio;
        var nominalKwPerKwp = dcKwPerKwp * losses.InverterEfficiency;
        var load = nominalKwPerKwp / ratedKwPerKwp;
        if (load <= 0)
        {
            return 0;
        }

        var unclippedKwPerKwp = nominalKwPerKwp / ReferenceInverterEfficiency * ReferenceEfficiencyAt(load);
        return Math.Clamp(unclippedKwPerKwp, 0, ratedKwPerKwp);
    }

    /// <summary>PVWatts' fit of the reference inverter's efficiency to its load, a share of its rating.</summary>
    private static double ReferenceEfficiencyAt(double load) => 0.9858 - (0.0162 * load) - (0.0059 / load);
}
