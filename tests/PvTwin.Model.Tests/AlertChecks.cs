using PvTwin.Formats.Words;
using PvTwin.Model.Twin.Alerts;

namespace PvTwin.Model.Tests;

internal static class AlertChecks
{
    /// <summary>A sentence without a translation stays English, and each of them has one of these words.</summary>
    public static void ShouldBeGerman(this Alert alert) =>
        $"{alert.Message} {alert.Rule}"
            .In(Language.De)
            .ShouldNotMatch(@"\b(the|The|is|are|about|for|of|on|and|you)\b| [aA] ");
}
