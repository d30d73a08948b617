using JasperFx;
using JasperFx.CodeGeneration;
using PvTwin.Core;
using Wolverine;

namespace PvTwin.Hosting;

/// <summary>
/// The code that Wolverine writes around each handler. A Debug build compiles it when it is first needed. A Release build holds it
/// already (see <c>GeneratedCode.targets</c>), which saves seconds at the start and half the memory.
/// </summary>
internal static class GeneratedCode
{
    public static void Configure(WolverineOptions wolverine)
    {
        var isBuiltIn = typeof(GeneratedCode).Assembly.ExportedTypes.Any(type =>
            type.Namespace?.StartsWith("Internal.Generated", StringComparison.Ordinal) == true
        );
        wolverine.CodeGeneration.TypeLoadMode = isBuiltIn ? TypeLoadMode.Static : TypeLoadMode.Dynamic;
        if (!isBuiltIn)
        {
            CompileAtRunTime(wolverine);
        }
    }

    /// <summary>For the build alone. No database is touched.</summary>
    public static Task<int> WriteAsync(string folder)
    {
        var builder = Service.CreateBuilder(new ServiceSettings { ConnectionString = "Host=/nowhere" });
        builder.Services.CritterStackDefaults(defaults => defaults.GeneratedCodeOutputPath = folder);
        var app = builder.Build();
        Service.MapRoutes(app);
        return app.RunJasperFxCommands(["codegen", "write"]);
    }

    /// <summary>A method of its own, so that the compiler's assemblies are not loaded without need.</summary>
    private static void CompileAtRunTime(WolverineOptions wolverine) => wolverine.UseRuntimeCompilation();
}
