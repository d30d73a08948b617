using PvTwin.Core;

namespace PvTwin.Profiles;

public sealed record ProfileSettings
{
    /// <summary>The base address of PVGIS's API; null while nothing is fetched from it.</summary>
    public Uri? PvgisUrl { get; init; }
}

/// <summary>Typical years of weather and load, from files or from PVGIS.</summary>
internal sealed class ProfilesFeature : Feature
{
    public override ServiceSettings ReadSettings(ServiceSettings settings)
    {
        var url = EnvironmentVariables.Parse(
            "PVTWIN_PVGIS_URL",
            "an address such as https://re.jrc.ec.europa.eu/api/v5_3",
            ParseUrl
        );
        return settings.With(new ProfileSettings { PvgisUrl = url });
    }

    public override void AddServices(IServiceCollection services, ServiceSettings settings) =>
        services.AddSingleton<PvgisClient>();

    private static Uri? ParseUrl(string text)
    {
        var url = new Uri(text.TrimEnd('/') + "/");
        return url.Scheme is "http" or "https" ? url : null;
    }
}
