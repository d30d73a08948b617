using PvTwin.Formats.Json;
using PvTwin.Model.Words;

namespace PvTwin.Core;

internal static class HostCatalogue
{
    /// <summary>The messages of the model, the formats and the host.</summary>
    public static Catalogue All { get; } =
        new(typeof(Message).Assembly, typeof(TwinJson).Assembly, typeof(HostCatalogue).Assembly);
}
