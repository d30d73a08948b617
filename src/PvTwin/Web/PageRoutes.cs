using PvTwin.Core.Http;
using PvTwin.Web.Accounts;
using PvTwin.Web.Analysts;
using PvTwin.Web.Installers;
using PvTwin.Web.Owners;
using PvTwin.Web.Planning;
using PvTwin.Web.Requests;
using PvTwin.Web.Serving;

namespace PvTwin.Web;

/// <summary>The pages and their addresses. Each takes GET, and POST for its forms.</summary>
internal static class PageRoutes
{
    public static void MapPages(this WebApplication app)
    {
        app.Use(
            (context, next) => IsLostBrowser(context) ? PageRunner.RunAsync(context, new ErrorPage()) : next(context)
        );

        var light = app.MapGroup("").ExcludeFromDescription();
        light.MapGet("/assets/{name}", Asset.ServeAsync);
        light.MapGet("/look", BrowserCookies.SetLook);
        light.Page<HomePage>("/");
        light.Page<SignInPage>("/sign-in/{token?}");
        light.Page<InvitationPage>("/invitation/{token}");
        light.Page<GlossaryPage>("/glossary");
        light.Page<AccountPage>("/account");
        light.Page<AccountsPage>("/accounts");
        light.Page<NewSystemPage>("/systems/new");
        light.Page<TimelinePage>("/systems/{id}/timeline");
        light.Page<FactsPage>("/systems/{id}/facts");
        light.Page<SettingsPage>("/systems/{id}/settings");

        var heavy = light.MapGroup("").RequireRateLimiting(RateLimits.Heavy);
        heavy.Page<SystemsPage>("/systems");
        heavy.Page<OverviewPage>("/systems/{id}");
        heavy.Page<EnergyPage>("/systems/{id}/energy");
        heavy.Page<BatteryPage>("/systems/{id}/battery");
        heavy.Page<TaxPage>("/systems/{id}/tax");
        heavy.Page<StatementPage>("/systems/{id}/statement");
        heavy.Page<PlanPage>("/systems/{id}/plan");
        heavy.Page<WhatIfPage>("/systems/{id}/what-if");
        heavy.Page<DataPage>("/systems/{id}/data");
        heavy.Page<MeterFileReview>("/systems/{id}/data/file");
        heavy.Page<ExportDownload>("/systems/{id}/export");
        heavy.Page<PlannerPage>("/planner");
        heavy.Page<FleetPage>("/fleet");
        heavy.Page<DeadlinesPage>("/fleet/deadlines");
        heavy.Page<ComparisonPage>("/fleet/comparison");
        heavy.Page<OnboardingPage>("/fleet/onboarding");
        heavy.Page<SheetReview>("/fleet/onboarding/file");
        heavy.Page<SelfConsumptionPage>("/research");
        heavy.Page<ProfilesPage>("/research/profiles");
        heavy.Page<DriversPage>("/research/drivers");
        heavy.Page<StudiesPage>("/research/studies");
    }

    private static void Page<TPage>(this RouteGroupBuilder group, string route)
        where TPage : WebPage, new() =>
        group.MapMethods(route, [HttpMethods.Get, HttpMethods.Post], context =>
            PageRunner.RunAsync(context, new TPage())
        );

    private static bool IsLostBrowser(HttpContext context) =>
        context.GetEndpoint() is null
        && HttpMethods.IsGet(context.Request.Method)
        && !context.Request.Path.StartsWithSegments("/v1")
        && context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
}
