using PvTwin.Model;

namespace PvTwin.Formats.Meters.Basics;

/// <summary>How much one import may hold, so that no file exhausts the service's memory.</summary>
internal static class ImportLimits
{
    /// <summary>The limit on a file, and on all that an archive or a workbook unpacks to.</summary>
    public const int MaxMegabytes = 256;

    public const int MaxMillionRows = 8;
    public const int MaxMillionValues = 40;

    public const int MaxBytes = MaxMegabytes * UnitFactors.BytesPerMegabyte;
    public const int MaxRows = MaxMillionRows * 1_000_000;
    public const int MaxValues = MaxMillionValues * 1_000_000;
}
