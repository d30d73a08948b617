namespace PvTwin.Model.Solar;

/// <summary>The temperature of the cells, from their nominal operating cell temperature (NOCT).</summary>
/// <remarks>
/// Gilman et al. 2018, SAM Photovoltaic Model Technical Reference Update, NREL/TP-6A20-67399, equation 10.37. It is
/// pvlib's <c>temperature.noct_sam</c>, for an array on a building of one storey.
/// </remarks>
internal static class CellTemperature
{
    /// <summary>PVWatts' NOCT for modules mounted on a roof.</summary>
    public const double RoofMountedNoctC = 49;

    /// <summary>
    /// PVWatts' 45 °C for an open rack, plus the 11 K that SAM adds for a gap of 0.5 to 1.5 inches beneath.
    /// </summary>
    public const double RoofIntegratedNoctC = 56;

    // The conditions under which the NOCT is measured. The wind is 1 m/s.
    private const double NoctIrradianceWPerM2 = 800;
    private const double NoctAirTemperatureC = 20;
    private const double NoctHeatTransferWPerM2K = 9.5;

    /// <summary>A module's heat transfer coefficient in still air.</summary>
    private const double StillAirHeatTransferWPerM2K = 5.7;

    /// <summary>How far that coefficient rises with each m/s of wind at the module.</summary>
    private const double WindHeatTransferWPerM2KPerMPerS = 3.8;

    /// <summary>The wind at a low roof, as a share of that at 10 m.</summary>
    private const double RoofWindShare = 0.51;

    /// <summary>The share of the irradiance that leaves as electricity. PvTwin's own choice.</summary>
    private const double ModuleEfficiency = 0.18;

    /// <summary>The share of the irradiance that passes the glass and is absorbed.</summary>
    private const double TransmittanceAbsorptance = 0.9;

    /// <param name="planeWPerM2">The irradiance in the plane of the array, before reflection.</param>
    /// <param name="windMPerS">The wind speed at a height of 10 m.</param>
    /// <returns>The cell temperature in °C.</returns>
    public static double NoctSam(double planeWPerM2, double airTemperatureC, double windMPerS, double noctC)
    {
        var openCircuitRiseK = planeWPerM2 / NoctIrradianceWPerM2 * (noctC - NoctAirTemperatureC);
        var heatShare = 1 - (ModuleEfficiency / TransmittanceAbsorptance);
        var windHeatTransferWPerM2K = WindHeatTransferWPerM2KPerMPerS * RoofWindShare * windMPerS;
        var heatTransferWPerM2K = StillAirHeatTransferWPerM2K + windHeatTransferWPerM2K;

        var riseK = openCircuitRiseK * heatShare * NoctHeatTransferWPerM2K / heatTransferWPerM2K;
        return airTemperatureC + riseK;
    }
}
